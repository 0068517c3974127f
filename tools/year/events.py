# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""What happens in a venue, apart from its timetable."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime, time, timedelta

from .floor_plan import GROUPS
from .life import HOUR, MINUTE, Event, Life
from .screen_rules import TYPO
from .timetable import wall_clock
from .venue import Group, Screen

LEVELS = ("volume", "backlight")
MISTAKES = {"volume": TYPO, "backlight": TYPO, "input": "hdmi2", "aspect": "4x3", "screen_mute": True}


def _a_while(life: Life) -> float:
    """Minutes, hours or a whole night. Often it just outlasts the next change."""
    if life.chance.random() < 0.3:
        return life.until_the_next_change() + life.chance.uniform(2, 20) * MINUTE
    return life.chance.uniform(1, life.chance.choice((10, 120, 900))) * MINUTE


def _of_some_lines(life: Life, most: int) -> list[Screen]:
    lines = life.chance.sample(life.clock.simulator.lines, life.chance.randint(1, most))
    return [screen for screen in life.venue.screens if screen.line in lines]


def _new_level(life: Life) -> int:
    """Not one of the last few dozen, so that an edit is never taken back unseen."""
    return 10 + next(life.numbers) % 79


def _sometimes_killed(life: Life, screens: Sequence[Screen]) -> int:
    return life.chance.randint(1, 8 * len(screens)) if life.chance.random() < 0.15 else 0


def _edit(life: Life, group: Group, setting: str, value: object) -> None:
    group.variables[setting] = value
    life.tell(group.screens, f"display_{setting} is edited to {value}", "variable edited")


def _may_edit_the_past(life: Life) -> bool:
    """A real timer has had a turn within the last minute. Without one, nobody could say which changes it has missed."""
    life.turn()
    return life.timer_runs and not life.controller.disk_full


def remote(life: Life, screens: Sequence[Screen] = ()) -> Event:
    screens = screens or life.venue.screens
    for screen in life.chance.sample(screens, min(len(screens), 3)):
        make = screen.make
        for setting in life.chance.sample(list(make.codes), 2) if screen.display.mains else ():
            if setting == "power":
                code: object = "off" if screen.has("power") == "on" else "on"
            elif screen.has("power") == "on":
                code = life.chance.choice(make.choices(screen.display, setting))
            else:
                continue
            make.put(screen.display, setting, code)
            screen.look()
            life.tell([screen], f"somebody sets {setting} to {screen.has(setting)} ({code})", "remote")
            life.judge.screens[screen].touch({setting})
    yield from ()


def power_cut(life: Life) -> Event:
    screens = _of_some_lines(life, most=5)
    lit = [screen for screen in screens if screen.has("power") == "on" and life.chance.random() < 0.3]
    for screen in screens:
        before, screen.display.mains = screen.state, False
        screen.look()
        life.judge.screens[screen].touch({cell[0] for cell in before if before[cell] != screen.state[cell]} - {"power"})
    life.tell(screens, "the mains fail", "power cut")
    yield _a_while(life)
    for screen in screens:
        screen.display.mains = True
        if screen in lit:
            screen.display.power = "on"
        screen.look()
        life.tell([screen], f"the mains return, and it is {screen.has('power')}")


def dead_line(life: Life) -> Event:
    screens = _of_some_lines(life, most=2)
    for screen in screens:
        screen.plugged = False
        screen.line.unplug()
    life.tell(screens, "its line is cut", "dead line")
    yield _a_while(life)
    if life.chance.random() < 0.5:  # Somebody gets tired of waiting.
        yield from remote(life, screens)
    for screen in screens:
        screen.plugged = True
        screen.line.plug()
    life.tell(screens, "its line is mended")


def faulty_line(life: Life) -> Event:
    screens = _of_some_lines(life, most=2)
    for screen in screens:
        screen.line.faults.rate = life.chance.choice((0.1, 0.4))
    life.tell(screens, "its line begins to spoil replies", "faulty line")
    yield _a_while(life)
    for screen in screens:
        screen.line.faults.stop()
    life.tell(screens, "its line is sound again")


def refusal(life: Life) -> Event:
    screen = life.chance.choice(life.venue.screens)
    setting = life.chance.choice([name for name in ("input", *LEVELS) if name in screen.make.codes])
    codes = life.chance.choice((screen.display.refuse, screen.display.ignore))
    codes.add(screen.make.codes[setting])
    life.tell([screen], f"it {'refuses' if codes is screen.display.refuse else 'does not store'} {setting}", "refusal")
    yield life.until_the_next_change() + _a_while(life)
    codes.clear()
    life.tell([screen], f"it takes {setting} again")


def rename(life: Life, screens: Sequence[Screen] = ()) -> Event:
    screen = life.chance.choice(screens or life.venue.screens)
    screen.host = f"{screen.display.name}-as-{next(life.numbers)}"
    life.tell([screen], f"its host is renamed to {screen.host}", "renamed")
    life.judge.screens[screen].forget_typos()
    if screen.group.is_timed:
        life.judge.screens[screen].change(life.venue.scene(screen.group))
    yield from ()


def swap(life: Life, screens: Sequence[Screen] = ()) -> Event:
    screen = life.chance.choice(screens or life.venue.screens)
    if screen.display.mains:
        screen.display = life.clock.simulator.swap(screen.display.name)
        # A spare that happens to have the values of the last run is the one that an undo would write to.
        for setting in screen.make.codes if life.chance.random() < 0.5 else ():
            screen.make.put(screen.display, setting, screen.state[screen.cell(setting)])
        screen.look()
        life.tell([screen], f"it is swapped for a spare, which is {screen.has('power')}", "swapped")
        life.judge.screens[screen].touch(set(screen.make.codes))
        life.judge.screens[screen].forget_typos()
    yield from ()


def stopped_timer(life: Life) -> Event:
    life.timer_runs = False
    life.tell(life.venue.screens, "the timer is stopped", "stopped timer")
    if life.chance.random() < 0.3:  # for a whole night, in which somebody works
        yield life.until_the_next_change() + HOUR
        yield from rollout(life)
        yield life.until_the_next_change()
    yield _a_while(life)
    life.timer_runs = True
    life.tell(life.venue.screens, "the timer is started")


def killed_turn(life: Life) -> Event:
    life.odd_turns.append({"kill_at": life.chance.randint(1, 100)})
    yield from ()


def turn_with_display_only(life: Life) -> Event:
    life.odd_turns.append({"only": life.chance.choice(("volume", "input", "power"))})
    yield from ()


def full_disk(life: Life) -> Event:
    life.controller.disk_full = True
    for rules in life.judge.screens.values():
        rules.memory_was_lost = True
    life.tell(life.venue.screens, "the disk is full", "full disk")
    if life.chance.random() < 0.4:
        life.begin(bad_rollout(life), MINUTE)
    yield _a_while(life)
    life.controller.disk_full = False
    life.tell(life.venue.screens, "the disk has room again")


def clock_step(life: Life) -> Event:
    if _may_edit_the_past(life):
        seconds = life.chance.choice((-2, -1, -1, 0.5)) * life.chance.uniform(MINUTE, HOUR)
        life.clock.step(seconds)
        life.tell(life.venue.screens, f"the clock is stepped by {seconds / MINUTE:.0f} minutes", "clock stepped")
    yield from ()


def match(life: Life) -> Event:
    if _may_edit_the_past(life):
        now, timetable = wall_clock(life.clock.time()), life.venue.timetable
        start = datetime.combine(now, time(life.chance.randint(12, 22), 15)) + timedelta(life.chance.randint(0, 2))
        recent = [each for each in timetable.matches if each[1] > now - timedelta(7)]
        life.venue.timetable = replace(timetable, matches=(*recent, (start, start + timedelta(hours=2, minutes=30))))
        life.tell(life.venue.screens, f"a match is entered for {start}", "match")
    yield from ()


def timetable_edit(life: Life) -> Event:
    if _may_edit_the_past(life):
        opens, closes = (time(life.chance.choice(hours), 30) for hours in ((6, 7, 9), (21, 22, 23)))
        life.venue.timetable = replace(life.venue.timetable, opens=opens, closes=closes)
        life.tell(
            life.venue.screens, f"the timetable is edited to open at {opens} and close at {closes}", "timetable edited"
        )
    yield from ()


def scene_edit(life: Life) -> Event:
    group = life.chance.choice(life.venue.groups[:4])
    levels = [(scene, name) for scene, settings in group.scenes.items() for name in LEVELS if name in settings]
    scene, setting = life.chance.choice(levels)
    for _change in range(life.chance.choice((0, 12))):  # Half of them wait until that scene holds.
        if life.venue.scene(group) != scene:
            yield life.until_the_next_change() + 10 * MINUTE
    group.scenes[scene][setting] = _new_level(life)
    life.tell(group.screens, f"the scene {scene} is edited to {group.scenes[scene]}", "scene edited")


def variable_edit(life: Life) -> Event:
    group = life.chance.choice(life.venue.groups[:4])
    _edit(life, group, life.chance.choice([name for name in LEVELS if name in group.variables]), _new_level(life))
    yield from ()


def rollout(life: Life) -> Event:
    yield from variable_edit(life)
    screens = life.chance.choice([life.venue.screens, *(group.screens for group in life.venue.groups)])
    only = {"only": "input"} if life.chance.random() < 0.15 else {}
    life.run("rollout", screens, _sometimes_killed(life, screens), **only)


def bad_rollout(life: Life) -> Event:
    """The inventory stays wrong for a while after the undo, and is not always rolled out once it is right."""
    group = life.chance.choice(life.venue.groups)
    setting = life.chance.choice([name for name in MISTAKES if name in group.variables])
    screens = life.venue.screens if life.chance.random() < 0.15 else group.screens
    _edit(life, group, setting, MISTAKES[setting])
    life.run("rollout", screens, _sometimes_killed(life, screens))
    yield life.chance.uniform(1, 30) * MINUTE
    if life.chance.random() < 0.5:
        yield from life.chance.choice((remote, rename, swap))(life, group.screens)
    yield from undo(life)
    yield _a_while(life)
    _edit(life, group, setting, GROUPS[group.name]["variables"][setting])
    if life.chance.random() < 0.7:
        life.run("rollout", group.screens)


def scene_by_hand(life: Life) -> Event:
    group = life.chance.choice(life.venue.groups)
    scene = life.chance.choice(["default", *group.scenes])
    life.run("scene", group.screens, _sometimes_killed(life, group.screens), scene=scene)
    if life.chance.random() < 0.5:
        yield life.chance.uniform(1, 30) * MINUTE
        yield from undo(life)


def undo(life: Life) -> Event:
    life.run("undo", kill_at=life.chance.randint(1, 20) if life.chance.random() < 0.1 else 0)
    if life.chance.random() < 0.2:
        life.run("undo")
    yield from ()


def health_check(life: Life) -> Event:
    life.run("health", life.chance.choice(life.venue.groups).screens)
    yield from ()


def idle_turn(life: Life) -> Event:
    """Nothing but the turn that follows every step."""
    yield from ()


# The events are dealt from this pack, so that a few weeks see each of them.
PACK: list[Callable[[Life], Event]] = [
    *[remote] * 6,
    *[match, bad_rollout] * 3,
    *[rollout, scene_by_hand, power_cut, dead_line, killed_turn, scene_edit] * 2,
    *[faulty_line, refusal, rename, swap, stopped_timer, turn_with_display_only, full_disk, clock_step],
    *[timetable_edit, variable_edit, undo, health_check, idle_turn],
]


def dealt(life: Life) -> Iterator[Event]:
    while True:
        for event in life.chance.sample(PACK, len(PACK)):
            yield event(life)
