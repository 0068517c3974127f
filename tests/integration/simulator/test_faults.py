# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""Each fault does to the bytes what its name says."""

from __future__ import annotations

from pathlib import Path

import pytest

from ansible_collections.venue.displays.plugins.plugin_utils.simulator.venue import Simulator
from integration.simulator.bare_client import SILENCE, listens, nec_frame, wait_until

REQUESTS = {"nec": nec_frame("C", "0062"), "lg": b"kf 01 ff\r"}


class Trial:
    """A display, a request to it, and the reply that it gives when all is well."""

    def __init__(self, client) -> None:
        self.client = client
        self.line = client.line
        self.request = REQUESTS[client.display.protocol]
        self.reply = client.exchange(self.request)

    def suffer(self, fault: str) -> bytes:
        self.line.faults.script(fault)
        return self.client.exchange(self.request)


@pytest.fixture(params=["nec tcp", "nec pty", "lg tcp", "lg pty"])
def trial(request, simulator, connect):
    protocol, transport = request.param.split()
    line = {"transport": transport, "faults": {"late_by": 0.25}, "displays": [{"protocol": protocol}]}
    return Trial(connect(simulator.add_line(line)))


def test_drop(trial):
    trial.line.faults.script("drop")
    assert trial.client.is_ignored(trial.request)
    assert trial.client.exchange(trial.request) == trial.reply
    assert [(kind, entry.fault) for kind, entry in trial.line.faults.injected] == [("drop", "drop")]


def test_damage(trial):
    for _ in range(30):
        damaged = trial.suffer("damage")
        assert damaged != trial.reply
        assert abs(len(damaged) - len(trial.reply)) <= 1


def test_double_echo_and_noise(trial):
    assert trial.suffer("double") == trial.reply * 2
    assert trial.suffer("echo") == trial.request + trial.reply
    assert trial.suffer("noise")[1:].endswith(trial.reply)


def test_late(trial):
    trial.line.faults.script("late")
    assert trial.client.is_ignored(trial.request)
    assert trial.client.exchange(trial.request) == trial.reply
    assert trial.client.receive() == trial.reply


def test_split(trial):
    received = trial.suffer("split")
    assert received == trial.reply or received + trial.client.receive() == trial.reply


def test_foreign(trial):
    foreign = trial.suffer("foreign")[: len(trial.reply)]
    assert foreign[:4] in (b"\x0100B", b"f 02")
    assert foreign[7:24] != trial.reply[7:24]


def test_stale(trial, connect):
    trial.line.faults.script("stale")
    old = connect(trial.line).receive()
    assert old[:7] == trial.reply[:7]
    assert not old.startswith(trial.reply)


def test_reset(trial):
    part = trial.suffer("reset")
    assert part != trial.reply
    assert trial.reply.startswith(part)
    if trial.line.path:
        assert trial.client.receive(SILENCE) is None
    else:
        with pytest.raises(ConnectionResetError):
            trial.client.receive()


def test_gateway_text_keeps_the_request_from_the_display(lg):
    client = lg()
    client.line.faults.script("gateway_text")
    assert client.exchange(b"kf 01 05\r") == b"Port already in use\r\n"
    assert (client.receive(), client.display.get("kf")) == (b"", 30)


def test_refuse_after_wake(lg):
    client = lg(power="off")
    client.line.faults.refuse_for = 0.3
    client.line.faults.script("refuse_after_wake")
    assert (client.lg("ka"), client.lg("ka", "01"), client.receive()) == ("OK00", "OK01", b"")
    assert not listens(client.line)
    wait_until(lambda: listens(client.line))


def test_not_stored_waits_for_a_write_that_matches(lg):
    client = lg()
    client.line.faults.script("not_stored", match=lambda entry: entry.code == "kf")
    assert [client.lg("kg", "05"), client.lg("kf"), client.lg("kf", "05")] == ["OK05", "OK1e", "OK05"]
    assert (client.display.get("kg"), client.display.get("kf")) == (5, 30)


def test_vanish(simulator, connect):
    line = simulator.add_line({"transport": "pty", "displays": [{}]})
    line.faults.script("vanish")
    connect(line).send(REQUESTS["nec"])
    wait_until(lambda: not Path(line.path).is_symlink())
    line.plug()
    assert connect(line).get("0062") == 30


def test_damage_that_lg_cannot_reveal_is_marked(lg):
    client = lg()
    client.line.faults.script("damage", times=300)
    replies = [client.exchange(REQUESTS["lg"]) for _ in range(300)]
    hidden = [reply for reply, entry in zip(replies, client.line.log) if entry.undetectable]
    assert hidden
    assert all(reply.startswith(b"f 01 OK") and int(reply[7:9], 16) != 30 for reply in hidden)


def test_a_seed_gives_the_same_faults_again(connect):
    def faults(seed):
        with Simulator() as fresh:
            mix = {"rate": 0.3, "seed": seed, "kinds": ["echo", "noise", "double"]}
            client = connect(fresh.add_line({"faults": mix, "displays": [{}]}))
            replies = [client.exchange(REQUESTS["nec"]) for _ in range(40)]
            client.line.faults.stop()
            assert {client.get("0062") for _ in range(20)} == {30}
            return replies

    assert faults(1) == faults(1) != faults(2)


def faults_by_display(connect, chain, asked):
    with Simulator() as fresh:
        mix = {"rate": 0.5, "seed": 1, "kinds": ["echo", "noise"]}
        line = fresh.add_line({"faults": mix, "displays": [{"protocol": "lg", "id": each} for each in chain]})
        client = connect(line)
        replies = [(each, client.exchange(b"kf %02d ff\r" % each)) for each in asked]
        return {each: [reply for asked_id, reply in replies if asked_id == each] for each in chain}


def test_a_chains_faults_do_not_depend_on_who_is_asked_first(connect):
    assert faults_by_display(connect, (1, 2), [1, 2] * 10) == faults_by_display(connect, (1, 2), [2] * 10 + [1] * 10)


def test_a_single_display_gets_the_faults_that_its_seed_gave_in_earlier_releases(connect):
    assert [len(reply) for reply in faults_by_display(connect, [1], [1] * 12)[1]] == [
        12,
        10,
        10,
        19,
        10,
        10,
        10,
        19,
        10,
        19,
        10,
        15,
    ]
