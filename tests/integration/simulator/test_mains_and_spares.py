# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""A display of any make loses its mains, or is swapped for a spare."""

import pytest

from integration.simulator.bare_client import listens, nec_frame

VALUES = {"nec": ("0062", 7), "lg": ("kf", 7), "samsung": ("12", 7), "pjlink": ("INPT", "32")}
each_make = pytest.mark.parametrize("protocol", VALUES)


@each_make
def test_without_mains_a_display_is_gone_and_then_returns_in_standby(simulator, protocol):
    line = simulator.add_line({"displays": [{"protocol": protocol}]})
    (display,), (code, value) = line.displays, VALUES[protocol]
    display.set(code, value)
    display.mains = False
    assert not listens(line)
    display.mains = True
    assert (listens(line), display.power, display.get(code)) == (True, "off", value)


def test_on_a_chain_it_is_silent_and_loses_what_was_not_saved(simulator, connect):
    client = connect(simulator.add_line({"displays": [{"id": 1}, {"id": 2}]}))
    client.set("0062", 7)
    client.display.mains = False
    assert client.is_ignored(nec_frame("A", "01D6"))
    assert client.display.get("0062") == 30


@pytest.mark.parametrize(("mains", "power"), [(True, "on"), (False, "off")])
def test_wake_on_lan_needs_mains(simulator, mains, power):
    (display,) = simulator.add_line({"displays": [{"deep_standby": True, "power": "off"}]}).displays
    display.mains = mains
    simulator.hear_datagram(b"\xff" * 6 + display.mac_bytes * 16)
    assert display.power == power


@each_make
def test_a_spare_has_the_first_values_and_an_identity_of_its_own(simulator, protocol):
    line = simulator.add_line({"displays": [{"name": "a", "protocol": protocol}]})
    (old,), (code, value) = line.displays, VALUES[protocol]
    first = old.get(code)
    old.set(code, value)
    old.mains = False
    spare = simulator.swap("a")
    assert (line.displays, simulator.display("a"), spare.get(code), listens(line)) == ([spare], spare, first, True)
    displays = [old, spare, *simulator.add_line({"displays": [{}]}).displays]
    assert len({each.serial_number for each in displays}) == len({each.mac for each in displays}) == 3
