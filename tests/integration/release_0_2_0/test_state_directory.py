"""What 0.2.0 left under XDG_STATE_HOME still does its work. A later version need not write or keep these files."""

from datetime import timedelta

from integration.release_0_1_0.user import load
from integration.release_0_2_0.technician import SERVED, WRITTEN, moved

STATE = "state/venue.displays"
NIGHT = ({"time": -2, "scene": "closed"}, {"time": 6, "scene": "default"})
DAY = ({"time": -2, "scene": "default"}, {"time": 6, "scene": "closed"})
MORNING = ({"time": -2, "scene": "closed"}, {"time": 0, "scene": "default"})
# These give the size of an NEC's wall and its place there, which mean nothing while it is no tile.
TILE_CODES = ("02D0", "02D1", "02D2")


def without(values, *codes):
    return {name: {code: shown[code] for code in shown if code not in codes} for name, shown in values.items()}


def test_undo_takes_back_a_scene_a_timed_scene_and_a_rollout(user):
    user.switch_on_venue()
    factory, rolled_out, _match, _interval = map(user.as_after, ("factory", "rollout", "match", "interval"))
    by = user.inherit("state/three_runs", STATE)
    rollout, match, interval = (
        moved(load(WRITTEN / f"reports/{name}.json")["run"], by) for name in ("rollout", "scene", "timed_scene")
    )

    user.on_venue("undo", "declared.yml")  # The timer's scene is newer, and does not count.
    assert user.report()["undone_run"] == match
    still_blanked = without(rolled_out, "10B6", "kd", "f9", "AVMT")
    assert user.displays(still_blanked) == still_blanked
    assert user.simulator.display("menu").get("f9") == 1

    user.on_venue("undo", "declared.yml", run=interval)
    assert user.report()["undone_run"] == interval
    assert user.displays(rolled_out) == rolled_out

    user.on_venue("undo", "declared.yml", run=rollout)
    assert user.report()["undone_run"] == rollout
    factory = without(factory, *TILE_CODES)
    assert user.displays(factory) == factory


def test_undo_finishes_a_rollout_that_was_partly_undone(user):
    """The volume was taken back on left, bar and menu."""
    user.switch_on_venue()
    expected = without(user.as_after("factory"), *TILE_CODES)
    user.as_after("partly_undone")
    user.inherit("state/partly_undone", STATE)
    # Since then, somebody has chosen the rollout's volume on one of them, and a new one on a display that still had it.
    for name, code, volume in (("bar", "kf", 12), ("kiosk", "12", 44)):
        user.simulator.display(name).set(code, volume)
        expected[name][code] = volume

    user.on_venue("undo", "declared.yml")
    assert user.displays(expected) == expected


def test_the_timer_rests_for_the_night_and_switches_on_in_the_morning(user):
    user.switch_on_venue()
    for name in set(SERVED) - {"bar"}:  # The cleaner has switched that one on again.
        user.simulator.display(name).power = "off"
    user.inherit("state/night", STATE)

    user.on_venue("scene", "nights.yml", user.timetable(*NIGHT))
    assert not user.simulator.log
    displays = user.report()["displays"]
    assert {(displays[name]["scene"], displays[name]["scene_unchanged"]) for name in SERVED} == {("closed", True)}

    user.on_venue("scene", "nights.yml", user.timetable(*MORNING))
    assert user.powers() == dict.fromkeys(SERVED, "on")


def test_the_timer_leaves_the_day_to_the_staff(user):
    user.switch_on_venue()
    user.simulator.display("hall").power = "off"
    user.inherit("state/day", STATE)
    user.on_venue("scene", "nights.yml", user.timetable(*DAY))
    assert not user.simulator.log


def test_the_timer_switches_off_and_the_checks_follow_the_timetable(user):
    user.switch_on_venue()
    user.inherit("state/day", STATE, age=timedelta(hours=3))
    user.on_venue("scene", "nights.yml", user.timetable(*NIGHT))
    assert user.powers() == dict.fromkeys(SERVED, "off")

    user.simulator.display("bar").power = user.simulator.display("menu").power = "on"
    user.write("grace.json", {"all": {"hosts": {"menu": {"display_grace": 4 * 3600}}}})
    user.on_venue("drift", "nights.yml", "timetable.json", "grace.json", only="power", status=2)
    assert user.statuses() == {**dict.fromkeys(SERVED, "ok"), "bar": "drifted", "menu": "unverified", "store": "away"}


def test_a_refused_password_is_held_back_for_an_hour(user):
    """All three were refused 000000. The password of room was refused two hours ago, and has been corrected."""
    user.switch_on_venue()
    user.inherit("state/refused", STATE, only="*-1730[45]-link.json")
    user.inherit("state/refused", STATE, only="*-17306-link.json", age=timedelta(hours=2))
    user.write("wrong.json", {"all": {"hosts": {name: {"display_password": "000000"} for name in ("kiosk", "hall")}}})
    limit = ["--limit=kiosk,hall,room"]

    user.on_venue("health", "wrong.json", options=limit, status=2)
    assert user.statuses() == {"kiosk": "failed", "hall": "failed", "room": "ok"}
    assert {entry.line for entry in user.simulator.log if entry.kind == "login"} == {"room"}

    user.on_venue("rollout", "declared.yml", options=[*limit, "--check"])  # This tries a corrected one at once.
    assert set(user.statuses().values()) == {"changed"}
