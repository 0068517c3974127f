"""Each quirk of the simulated projector, in bytes. simulator/pjlink/spec.py names the devices that show them."""

import contextlib
import socket
import time

import pytest

LONG = 600


@pytest.fixture
def connect(sim):
    with contextlib.ExitStack() as stack:

        def connect(line=None, **keys):
            line = line or sim.add_line({"displays": [{"protocol": "pjlink", **keys}]})
            return line, stack.enter_context(socket.create_connection((line.host, line.port), timeout=10))

        yield connect


def receive(client, expected):
    received = b""
    while len(received) < len(expected) and (more := client.recv(len(expected) - len(received))):
        received += more
    return received.decode()


# The keys, the requests, and all that comes back after the greeting. Silence shows as a missing reply.
CASES = {
    "malformed": ({}, "%1POWR|POWR ?|%1powr ?", "%1POWR=1"),
    "unknown": ({}, "%1ABCD ?|%2POWR ?|%1CLSS 1", "%1ABCD=ERR1|%2POWR=ERR1|%1CLSS=ERR2"),
    "class 1": ({"profile": "class1"}, "%2SNUM ?", "%2SNUM=ERR1"),
    "no lamp": ({"lamp_hours": []}, "%1LAMP ?", "%1LAMP=ERR1"),
    "warming": (
        {"power": "off", "warm_up": LONG},
        "%1POWR 1|%1POWR ?|%1POWR 0|%1ERST ?",
        "%1POWR=OK|%1POWR=3|%1POWR=ERR3|%1ERST=ERR3",
    ),
    "cooling": ({"cool_down": LONG}, "%1POWR 0|%1POWR ?|%1POWR 1", "%1POWR=OK|%1POWR=2|%1POWR=ERR3"),
    "lag": ({"power": "off", "power_lag": LONG}, "%1POWR 1|%1POWR ?", "%1POWR=OK|%1POWR=0"),
    "logo": ({"power": "off", "start_up_logo": LONG}, "%1POWR 1|%1POWR ?|%1INPT 32", "%1POWR=OK|%1POWR=1|%1INPT=ERR3"),
    "padding": ({}, "%2RRES ?", "\0\0 %2RRES=1920 x 1200 "),
    "class_word": ({"profile": "class1"}, "%1CLSS ?", "%1CLSS=Class 1"),
    "silent_on_class_2": ({"profile": "class1"}, "%2SNUM ?|%1POWR ?", "%1POWR=1"),
    "unasked_power": ({}, "%1AVMT 31", "%1AVMT=OK|%1POWR=1"),
    "ok_for_not_now": ({"power": "off"}, "%1INPT ?", "%1INPT=OK"),
    "no_transitions": ({"cool_down": LONG}, "%1POWR 0|%1POWR ?", "%1POWR=OK|%1POWR=0"),
    "cooling_means_off": ({"power": "off"}, "%1POWR ?", "%1POWR=2"),
    "zero_resolution": ({"signal": False}, "%2IRES ?", "%2IRES=0x0"),
    "input_needs_signal": ({"signal": False}, "%1INPT ?|%1INPT 32", "%1INPT=ERR3|%1INPT=OK"),
    "short_input_list": ({}, "%1INST ?|%1INPT 51", "%1INST=11 31 32 33|%1INPT=OK"),
    "fails_while_switching": ({"input_busy": LONG}, "%1INPT 32|%1POWR ?", "%1INPT=OK|%1POWR=ERR4"),
    "input_clears_mute": ({"values": {"AVMT": "31"}}, "%1INPT 32|%1AVMT ?", "%1INPT=OK|%1AVMT=30"),
    "one_mute": ({}, "%1AVMT 11|%1AVMT 31", "%1AVMT=ERR2|%1AVMT=OK"),
    "one_mute_err1": ({}, "%1AVMT 21", "%1AVMT=ERR1"),
    "one_mute_ok": ({}, "%1AVMT 21|%1AVMT ?", "%1AVMT=OK|%1AVMT=31"),
    "picture_mute_takes_sound": ({}, "%1AVMT 11|%1AVMT 10|%1AVMT ?", "%1AVMT=OK|%1AVMT=OK|%1AVMT=21"),
    "unmuted_is_10": ({}, "%1AVMT ?", "%1AVMT=10"),
    "mute_toggles": ({}, "%1AVMT 10|%1AVMT ?|%1AVMT 31|%1AVMT ?", "%1AVMT=OK|%1AVMT=11|%1AVMT=21"),
    "mute lag": ({"mute_lag": LONG}, "%1AVMT 11|%1AVMT ?", "%1AVMT=OK|%1AVMT=30"),
}
NO_QUIRK = ("malformed", "unknown", "class 1", "no lamp", "warming", "cooling", "lag", "logo", "mute lag")


@pytest.mark.parametrize("case", CASES)
def test_replies(connect, case):
    keys, requests, replies = CASES[case]
    _line, client = connect(quirks=[] if case in NO_QUIRK else [case], **keys)
    client.sendall(f"{requests}|".replace("|", "\r").encode())
    expected = f"PJLINK 0|{replies}|".replace("|", "\r")
    assert receive(client, expected) == expected


def test_lower_case_and_line_feeds_leave_text_alone(connect):
    _line, client = connect(quirks=["lower_case", "crlf"], model="HD-A")
    client.sendall(b"%1INF2 ?\r")
    expected = "pjlink 0\r\n\r\n%1inf2=HD-A\r\n\r\n"
    assert receive(client, expected) == expected


def test_silence_while_switching(connect):
    line, client = connect(quirks=["silent_while_switching"], input_busy=LONG, idle_timeout=0.3)
    client.sendall(b"%1INPT 32\r%1POWR ?\r")
    assert receive(client, "until it hangs up" * 9) == "PJLINK 0\r%1INPT=OK\r"
    assert [entry.request for entry in line.log] == ["%1INPT 32", "%1POWR ?"]


def test_a_second_client_is_not_greeted(connect):
    line, first = connect(quirks=["greets_one_client"])
    assert first.recv(99) == b"PJLINK 0\r"
    _line, second = connect(line)
    second.sendall(b"%1POWR 0\r")
    while line.connections < 2:
        time.sleep(0.01)
    first.sendall(b"%1POWR ?\r")
    assert first.recv(99) == b"%1POWR=1\r"
    second.setblocking(False)
    with pytest.raises(BlockingIOError):
        second.recv(99)
