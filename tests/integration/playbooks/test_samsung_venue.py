# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)

"""Samsung displays through the real playbooks: a gateway with the factory's PIN, the roles, and a spreadsheet."""

import os
from pathlib import Path

import yaml

from support.bench import QUICK
from support.project import variables

SAMSUNG = {"protocol": "samsung"}


def test_the_factory_pin_spoils_nothing_that_comes_through_a_gateway(project, ssh):
    python = os.environ.get("GATEWAY_PYTHON") or ssh["ansible_python_interpreter"]
    project.other_hosts = {"site": {**ssh, "ansible_python_interpreter": python}}
    url, serial_number = "http://example.com:10000/", "0ABC10000123456"
    factory = project.screen("tizen", **SAMSUNG, pin="0000", serial_number=serial_number, values={"c7 82": url})
    factory.display.hours = 10000
    project.add(factory, gateway="site", password="0000")
    project.add(project.screen("tizen", **SAMSUNG, pin="731942"), gateway="site", password="731942")

    adopted = project.run("adopt", "-vvvv").expect(0)
    stored = "".join(path.read_text() for path in (project.directory / "inventory/host_vars").rglob("*.yml"))
    assert url in stored
    assert "****" not in stored

    surveyed = project.run("survey").expect(0)
    table = next((project.directory / "reports").glob("*.csv")).read_text()
    assert all(text in table for text in (serial_number, ",10000,"))

    notes = [Path(os.environ["XDG_STATE_HOME"]), Path(ssh["ansible_remote_tmp"]).parent, project.directory / "reports"]
    files = "".join(path.read_text("latin-1") for folder in notes for path in folder.rglob("*") if path.is_file())
    for form in ("731942", b"731942".hex(), b"731942".hex(" ")):
        assert form not in adopted.output + surveyed.output + stored + files


def test_the_roles_build_a_wall_and_tune_a_channel(project):
    wall = project.chain([SAMSUNG] * 2, "pty")
    for screen in wall:
        project.add(screen, wall=[[each.name for each in wall]])
    tv = project.add(project.screen("tizen", **SAMSUNG, tuner=True, values={"14": 0x40}), channel="9-2")

    project.play([], roles=["venue.displays.video_wall", "venue.displays.tv_channel"]).expect(0)

    assert [(screen.display.get("84"), screen.display.get("89")) for screen in wall] == [(1, "21 01"), (1, "21 02")]
    assert tv.display.get("17") == "01 01 00 00 09 01 00 02"


def test_an_integrators_list_needs_only_the_makers_name(project):
    first, second = project.chain([{**SAMSUNG, "id": 0}, {**SAMSUNG, "id": 1}])
    project.write(
        "list.csv",
        "Name,Manufacturer,IP Address,Port,Monitor ID,display_input\n"
        f"menu-1,Samsung Electronics,127.0.0.1,{first.line.port},,URL Launcher\n"
        f"menu-2,SAMSUNG,127.0.0.1,{first.line.port},01,HDMI 2\n",
    )
    columns = {"Manufacturer": "display_protocol", "IP Address": "display_host"}
    columns.update({"Port": "display_port", "Monitor ID": "display_id"})
    plugin = {"plugin": "venue.displays.spreadsheet", "path": "../list.csv", "columns": columns}
    project.write("venue/venue.displays.yml", plugin)
    project.write("venue/group_vars/displays.yml", yaml.safe_dump(variables(**QUICK)))

    run = project.run("rollout", inventory="venue").expect(0)

    assert run.statuses == {"menu-1": "changed", "menu-2": "changed"}
    assert (first.display.input, second.display.input) == (0x63, 0x23)
