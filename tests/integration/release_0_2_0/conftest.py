import pytest

from ansible_collections.venue.displays.plugins.plugin_utils.simulator.venue import Simulator
from integration.release_0_2_0.technician import Technician


@pytest.fixture
def user(tmp_path):
    with Simulator() as simulator:
        yield Technician(tmp_path, simulator)
