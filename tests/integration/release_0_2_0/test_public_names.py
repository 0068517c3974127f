"""Every name and value that 0.2.0 added is still there."""

import json

from integration.release_0_1_0.test_public_names import NAMES as EARLIER_NAMES
from integration.release_0_1_0.test_public_names import narrowed
from integration.release_0_1_0.user import ROOT, load
from integration.release_0_2_0.technician import HERE, SERVED

NAMES = load(HERE / "public_names.json")
VALIDATE = """
- hosts: displays
  gather_facts: false
  tasks:
    - {venue.displays.display_fleet: {mode: validate, defer_verdict: true}, run_once: true, register: fleet}
    - {ansible.builtin.copy: {content: "{{ fleet.displays | to_json }}", dest: "{{ playbook_dir }}/validated.json"},
       run_once: true, delegate_to: localhost}
"""


def errors(user, hosts):
    """What validation says against each of these hosts, if anything. It contacts none."""
    addressed = {
        name: {"display_host": "127.0.0.1", "display_port": port, **variables}
        for port, (name, variables) in enumerate(hosts.items(), 1)
    }
    user.write("validate.json", {"displays": {"hosts": addressed}})
    user.write("validate.yml", VALIDATE)
    user.playbook("validate.yml", "validate.json")
    validated = user.read("validated.json")
    return {name: validated[name]["error"] for name in hosts if validated[name]["error"]}


def test_plugins_keep_their_options_and_results(user):
    for kind in ("module", "inventory", "filter"):
        names = [f"venue.displays.{name}" for name in NAMES[kind]]
        pages = json.loads(user.run("ansible-doc", "--json", "--type", kind, *names))
        for name, added in NAMES[kind].items():
            page = pages[f"venue.displays.{name}"]
            options = {**EARLIER_NAMES[kind].get(name, {}).get("options", {}), **added["options"]}
            assert list(narrowed(name, options, page["doc"]["options"])) == []
            results = {key: result["type"] for key, result in (page["return"] or {}).items()}
            assert added["results"].items() <= results.items(), name


def test_playbooks_and_the_action_group_remain():
    assert [name for name in NAMES["playbooks"] if not (ROOT / f"playbooks/{name}.yml").is_file()] == []
    assert set(NAMES["module"]) <= set(load(ROOT / "meta/runtime.yml")["action_groups"]["display"])


def test_settings_take_the_values_that_they_took(user):
    hosts = {}
    for model, settings in load(HERE / "accepted_values.json").items():
        protocol, profile = model.split()
        for variable, values in settings.items():
            # These say something about a channel, and so need one.
            context = {"display_channel": 35} if variable.startswith("display_channel_") else {}
            for index, value in enumerate(values):
                declared = {"display_protocol": protocol, "display_profile": profile, **context, variable: value}
                hosts[f"{protocol}-{profile}-{variable}-{index}"] = declared
    for protocol, makers in NAMES["makers"].items():
        for index, maker in enumerate(makers):
            hosts[f"{protocol}-maker-{index}"] = {"display_protocol": maker, "display_power": "on"}
    assert len(hosts) > 300
    assert errors(user, hosts) == {}


def test_variables_are_still_read(user):
    """Each takes a sound value, and an unsound one is refused by name, which an unknown variable would not be."""
    sound = {name: {"display_power": "on", **values} for name, values in NAMES["variables"].items()}
    unsound = {f"unsound-{name}": {**values, name: [{"not": "sound"}]} for name, values in sound.items()}
    refused = errors(user, {**sound, **unsound})
    assert set(refused) == set(unsound)
    assert [name for name in sound if name not in refused[f"unsound-{name}"]] == []


def test_a_warning_stops_a_strict_run(user):
    user.switch_on_venue()
    user.write("one.json", {"all": {"hosts": {"menu": {"display_volume": 5}}}})  # Nothing is declared for bar.
    user.on_venue("rollout", "one.json", options=["--limit=menu,bar"], strict=True, status=2)
    assert not user.simulator.log
    report = user.report()
    assert not report["passed"]
    assert report["error"]
    assert [warning for warning in report["warnings"] if "bar" in warning]


def test_identify_blinks_only_the_chosen_displays_and_leaves_them_as_they_were(user):
    user.switch_on_venue()
    factory = user.as_after("factory")
    user.on_venue("identify", identify_seconds=0, status=2)
    assert not user.simulator.log

    chosen = set(SERVED) - {"right"}
    user.on_venue("identify", identify_seconds=0.1, options=[f"--limit={','.join(sorted(chosen))}"])
    assert user.written_to() == chosen
    assert user.displays(factory) == factory
    assert user.report()["mode"] == "identify"
