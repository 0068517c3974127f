"""Files that 0.2.0 wrote for its user still open, and the same runs still write all that those files hold."""

import json
import re
import shutil
from datetime import timedelta

import yaml

from integration.release_0_1_0.user import load, lost
from integration.release_0_2_0.technician import HERE, WRITTEN, broken

AN_HOUR = timedelta(hours=1)
# These must stay, and may have other values.
FREE_METRICS = ("_seconds", "_inventory_warnings")


def samples(path):
    """The value of each sample of a .prom file, by its metric and its labels."""
    found = re.findall(r"^(\w+)\{(.*)\} (\S+)$", path.read_text(encoding="utf-8"), re.MULTILINE)
    assert found
    return {(metric, *sorted(labels.split(","))): float(value) for metric, labels, value in found}


def since(displays):
    return {name: display["since"] for name, display in displays.items()}


def assert_same_report(user, name):
    assert broken(load(WRITTEN / name), user.report()) == []
    assert {"report.html", "report.md", "junit.xml"} <= {path.name for path in (user.directory / "reports").iterdir()}


def assert_same_metrics(user, name):
    old, new = samples(WRITTEN / "checks/metrics" / name), samples(user.directory / "metrics" / name)
    assert [series for series in old if series not in new] == []
    assert [series for series in old if old[series] != new[series] and not series[0].endswith(FREE_METRICS)] == []


def break_venue(user):
    user.switch_on_venue()
    user.as_after("rollout")
    user.cause_trouble()


def test_runs_that_write_do_and_report_what_they_did(user):
    user.switch_on_venue()
    after = load(WRITTEN / "displays.json")
    user.on_venue("rollout", "declared.yml")
    assert user.displays(after["rollout"]) == after["rollout"]
    assert_same_report(user, "reports/rollout.json")

    user.on_venue("scene", "declared.yml", scene="match")
    assert user.displays(after["match"]) == after["match"]
    assert_same_report(user, "reports/scene.json")
    match = user.report()["run"]

    user.on_venue("scene", "interval.yml", user.timetable({"from": -1, "until": 1, "scene": "interval"}))
    assert user.displays(after["interval"]) == after["interval"]
    assert_same_report(user, "reports/timed_scene.json")

    user.on_venue("undo", "declared.yml")
    assert_same_report(user, "reports/undo.json")
    assert user.report()["undone_run"] == match


def test_drift_goes_on_from_the_report_that_it_replaces(user):
    break_venue(user)
    user.inherit("checks", "old", age=AN_HOUR)
    shutil.copytree(user.directory / "old/drift", user.directory / "reports")
    user.on_venue("drift", "declared.yml", "checks.yml", metrics_dir="metrics", status=4)
    assert_same_report(user, "checks/drift/report.json")
    assert_same_metrics(user, "drift.prom")
    assert since(user.report()["displays"]) == since(user.read("old/drift/report.json")["displays"])


def test_health_goes_on_from_a_report_that_is_named(user):
    break_venue(user)
    user.inherit("checks", "old", age=AN_HOUR)
    previous = "old/health/report.json"
    user.on_venue("health", "declared.yml", "checks.yml", previous_report=previous, metrics_dir="metrics", status=4)
    assert_same_report(user, "checks/health/report.json")
    assert_same_metrics(user, "health.prom")
    assert since(user.report()["displays"]) == since(user.read(previous)["displays"])


def test_a_check_under_a_limit_keeps_what_was_known_of_the_others(user):
    break_venue(user)
    user.simulator.display("right").signal = True
    user.inherit("checks", "old", age=timedelta(minutes=2))
    old_displays = user.read("old/health/report.json")["displays"]
    old = samples(user.directory / "old/metrics/health.prom")
    directories = {"report_dir": "old/health", "metrics_dir": "old/metrics"}
    user.on_venue("health", "declared.yml", "checks.yml", options=["--limit=right,menu"], status=2, **directories)

    report = user.read("old/health/report.json")
    assert report["displays"]["menu"]["since"] == old_displays.pop("menu")["since"]
    assert report["displays"]["right"]["since"] > old_displays.pop("right")["since"]
    others = {name: {key: display[key] for key in ("status", "since")} for name, display in old_displays.items()}
    assert lost(others, report["not_checked"]) == []

    new = samples(user.directory / "old/metrics/health.prom")
    kept = {series: value for series, value in old.items() if any(f'display="{name}"' in series for name in others)}
    assert len(kept) > 40
    assert {series: new.get(series) for series in kept} == kept
    dark = ("venue_display_dark", 'check="health"', 'display="right"')
    assert (old[dark], new[dark]) == (1, 0)


def test_baselines_roll_out_and_give_way_to_a_variable(user):
    user.switch_on_venue()
    shutil.copytree(WRITTEN / "host_vars", user.directory / "host_vars")
    user.write("group_vars/displays.yml", {"display_mute": False})  # The projectors were muted when adopted.
    user.on_venue("rollout")
    adopted = load(WRITTEN / "displays.json")["adopted"]
    adopted["hall"]["AVMT"] = adopted["room"]["AVMT"] = "30"
    del adopted["menu"]["5d"]  # A baseline has no raw codes.
    assert user.displays(adopted) == adopted
    layers = {each["setting"]: each["layer"] for each in user.report()["displays"]["kiosk"]["differences"]}
    assert layers == {"input": "baseline", "backlight": "baseline", "volume": "baseline"}

    user.set_displays({"hall": {"AVMT": "21"}, "room": {"AVMT": "21"}})
    user.on_venue("adopt", snapshot_dir="again")
    baselines = sorted((WRITTEN / "host_vars").iterdir())
    assert len(baselines) == 7
    for baseline in baselines:
        old = load(baseline)
        del old["display_baseline"]["screen_mute"]  # A later version need not adopt whether a screen is blanked.
        assert lost(old, user.read(f"again/{baseline.name}"), baseline.name) == []


def test_snapshots_restore_a_samsung_and_a_projector(user):
    user.switch_on_venue()
    shutil.copytree(WRITTEN / "snapshots", user.directory / "host_vars")
    limit = ["--limit=menu,hall"]
    user.on_venue("rollout", options=limit)
    user.on_venue("snapshot", snapshot_dir="again", options=limit)
    for name in ("menu.yml", "hall.yml"):
        assert lost(load(WRITTEN / "snapshots" / name), user.read(f"again/{name}"), name) == []


def test_a_discovered_inventory_reaches_its_displays_and_is_found_again(user):
    ports = user.switch_on_venue()
    user.write("old.yml", user.here((WRITTEN / "discovered.yml").read_text()))
    user.playbook("rollout", "old.yml", input="hdmi2", password="open-sesame", timeout=20)
    assert (user.simulator.display("menu").get("14"), user.simulator.display("hall").get("INPT")) == (0x23, "32")

    links = [
        {"host": "127.0.0.1", "port": ports[17303], "protocol": "samsung", "ids": [0]},
        {"host": "127.0.0.1", "port": ports[17305], "protocol": "pjlink"},
    ]
    user.playbook("discover", links=links, password="open-sesame", timeout=20, inventory_file="new.yml")
    assert lost(user.read("old.yml"), user.read("new.yml")) == []


def test_modules_roles_and_filters_return_what_they_did(user):
    user.switch_on_venue()
    keys = {"samsung_keys": load(HERE / "public_names.json")["keys"]["samsung"]}
    user.on_venue("modules.yml", "declared.yml", options=["-e", json.dumps(keys)])
    assert broken(load(WRITTEN / "results.json"), user.read("results.json")) == []
    assert user.simulator.display("menu").get("89") == "22 03"
    assert not user.simulator.line("store").log


def test_an_integrators_list_gives_the_same_hosts(user):
    listed = yaml.safe_load(user.run("ansible-inventory", "-i", "list.displays.yml", "--list", "--yaml"))
    assert lost(load(WRITTEN / "listed.yml"), listed) == []
    assert "MP-01" not in listed["all"]["children"]["displays"]["hosts"]
