---
- name: Verify
  hosts: displays
  gather_facts: false
  vars:
    # CA04, then 04 and the input, or 01 for the one on view, then the name.
    expected:
      newer: [CA0404124C6170746F70, CA04040F466F75727465656E206368617273]
      older: [CA04014D656E75]
      tv: []
  tasks:
    - name: Check what the simulator has received
      ansible.builtin.assert:
        that: written | sort == expected[inventory_hostname] | sort
        fail_msg: "{{ written }}"
        quiet: true

    - name: Look for drift
      ansible.builtin.import_tasks: ../common/tasks/no_drift.yml

- name: Verify the messages
  hosts: older
  gather_facts: false
  vars:
    refusing_role: input_names
  tasks:
    - name: An input that is not on view
      ansible.builtin.import_tasks: ../common/tasks/refusal.yml
      vars:
        display_input_names: {hdmi2: Laptop}
        refusal: switch_inputs

    - name: A name that is too long
      ansible.builtin.import_tasks: ../common/tasks/refusal.yml
      vars:
        display_input_names: {hdmi1: Conference laptop}
        refusal: it has 17 characters
