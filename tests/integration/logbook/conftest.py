import contextlib
import resource
import signal

import pytest

from support.venue import Venue


@pytest.fixture
def venue(sim, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "locks").mkdir()
    monkeypatch.setenv("VENUE_DISPLAYS_LOCK_DIR", str(tmp_path / "locks"))
    return Venue(sim)


@pytest.fixture
def full_disk():
    """Within it, the system refuses every write to a file, and reading works."""

    @contextlib.contextmanager
    def full_disk():
        limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, limits[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
            signal.signal(signal.SIGXFSZ, handler)

    return full_disk
