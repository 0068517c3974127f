"""Which run may send a password after it was refused, or went unanswered."""

from types import SimpleNamespace

import pytest

from ansible_collections.venue.displays.plugins.module_utils._engine import lockout
from ansible_collections.venue.displays.plugins.module_utils._engine.declare import declare
from ansible_collections.venue.displays.plugins.module_utils._engine.lockout import LockOut
from ansible_collections.venue.displays.plugins.module_utils._errors import (
    DisplayError,
    PasswordRefused,
    PasswordUnanswered,
)
from ansible_collections.venue.displays.plugins.module_utils._protocol.journal import Journal
from ansible_collections.venue.displays.plugins.module_utils._protocol.state_directory import StateDirectory

REFUSED, UNANSWERED, ACCEPTED = PasswordRefused(), PasswordUnanswered(), None
CHECK, ROLLOUT, MODULE = LockOut("now", timed=True), LockOut("now"), LockOut()


def journal(line):
    return Journal(StateDirectory(), line, "link")


def attempt(lock_out, verdict):
    """Say whether the password was sent."""
    endpoint = SimpleNamespace(identity="line")
    link = SimpleNamespace(address="there", endpoint=endpoint, password_problem=verdict, answers=int(not verdict))
    try:
        with lock_out.guarding(link, declare("screen", {"host": "192.0.2.1", "password": "1234"}), journal):
            return True
    except DisplayError:
        return False


@pytest.mark.parametrize(
    ("past", "seconds_later", "next_run", "is_sent"),
    [
        ([("earlier", REFUSED)], 3599, CHECK, False),
        ([("earlier", REFUSED)], 3601, CHECK, True),
        ([("earlier", REFUSED)], 1, ROLLOUT, True),
        ([("now", REFUSED)], 9999, ROLLOUT, False),
        ([("earlier", REFUSED)], 1, MODULE, False),
        ([(None, REFUSED)], 1, ROLLOUT, False),
        ([(None, REFUSED)], 61, ROLLOUT, True),
        ([("first", REFUSED), ("second", ACCEPTED)], 1, CHECK, True),
        ([("earlier", UNANSWERED)], 1, CHECK, True),
        ([("now", UNANSWERED)], 1, ROLLOUT, False),
        ([("first", UNANSWERED), ("second", UNANSWERED)], 1, CHECK, False),
        ([("first", UNANSWERED), ("second", ACCEPTED), ("third", UNANSWERED)], 1, CHECK, True),
    ],
)
def test_whether_the_password_is_sent(monkeypatch, past, seconds_later, next_run, is_sent):
    monkeypatch.setattr(lockout, "time", SimpleNamespace(time=lambda: 0))
    for run, verdict in past:
        assert attempt(LockOut(run), verdict)
    monkeypatch.setattr(lockout, "time", SimpleNamespace(time=lambda: seconds_later))
    assert attempt(next_run, ACCEPTED) is is_sent
