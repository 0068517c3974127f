---
- name: Verify
  hosts: displays
  gather_facts: false
  vars:
    # Only what differed, once, and in a safe order: power, input, backlight, volume.
    expected_codes:
      left: [C203D6, "0060", "0010", "0062"]
      right: ["0060"]
      tv: [xb, kf]
  tasks:
    - name: Check what the simulator has received
      ansible.builtin.assert:
        that: codes == expected_codes[inventory_hostname]
        fail_msg: "{{ codes }}"
        quiet: true
      vars:
        codes: "{{ received | selectattr('kind', 'eq', 'write') | map(attribute='code') | list }}"

    - name: Look for drift
      ansible.builtin.import_tasks: ../common/tasks/no_drift.yml

- name: Verify the messages
  hosts: left
  gather_facts: false
  vars:
    refusing_role: display
  tasks:
    - name: A misspelt variable
      ansible.builtin.import_tasks: ../common/tasks/refusal.yml
      vars:
        display_backlite: 40
        refusal: did you mean display_backlight?

    - name: An input that the model lacks
      ansible.builtin.import_tasks: ../common/tasks/refusal.yml
      vars:
        display_input: hdmi4
        refusal: V554
