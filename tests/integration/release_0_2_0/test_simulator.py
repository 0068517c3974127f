"""What 0.2.0 added to the simulator's command, its venue file and its documented classes."""

import json
import socket
import time

import pytest

from integration.release_0_1_0.test_simulator import simulator_command
from integration.release_0_1_0.user import load
from integration.release_0_2_0.technician import HERE

NAMES = load(HERE / "public_names.json")["simulator"]


@pytest.mark.parametrize("line", NAMES["lines"], ids=lambda line: line["name"])
def test_a_line_takes_its_documented_keys(user, line):
    assert len(user.simulator.add_line(line).displays) == len(line["displays"])


def test_a_projector_takes_its_documented_words(user):
    quirks = [{"quirks": [quirk]} for quirk in NAMES["pjlink"]["quirks"]]
    refusals = [{"sha256_refusal": refusal} for refusal in NAMES["pjlink"]["sha256_refusal"]]
    for keys in quirks + refusals:
        assert user.simulator.add_line({"displays": [{"protocol": "pjlink", **keys}]}).displays


def test_the_classes_keep_their_documented_members(user):
    user.switch_on_venue()
    display = user.simulator.display
    objects = {
        "line": [user.simulator.line("wall")],
        "any display": [display(name) for name in ("left", "bar", "menu", "hall")],
        "lg": [display("bar")],
        "samsung": [display("menu")],
    }
    for name, members in NAMES["members"].items():
        for each in objects[name]:
            assert [member for member in members if not hasattr(each, member)] == [], each


def logged_kinds(path, count):
    deadline = time.monotonic() + 120
    while (text := path.read_text()).count("\n") < count and time.monotonic() < deadline:
        time.sleep(0.05)
    return [json.loads(line)["kind"] for line in text.splitlines()]


def test_the_control_file_changes_a_running_display(user):
    orders = [{"display": "left", **order} for order in NAMES["control"]]
    orders += [{"display": "bar", "values": {"kf": 80}}, {"display": "nobody", "signal": False}]
    options = ["--any-port", "--quiet", "--addresses", "addresses.json", "--log", "log.jsonl", "--lifetime", "900"]
    with simulator_command(user.directory, "simulator.yml", "--control", "orders", *options):
        with (user.directory / "orders").open("a") as file:
            file.writelines(f"{json.dumps(order)}\n" for order in orders)
        kinds = logged_kinds(user.directory / "log.jsonl", len(orders))
        assert kinds == ["control"] * (len(orders) - 1) + ["bad_control"]

        bar = user.read("addresses.json")["all"]["hosts"]["bar"]
        with socket.create_connection((bar["display_host"], bar["display_port"]), timeout=60) as client:
            client.sendall(b"kf 01 ff\r")
            received = b""
            while not received.endswith(b"x"):
                received += client.recv(100) or b"closed x"
    assert received == b"f 01 OK50x"
