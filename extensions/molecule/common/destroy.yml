---
- name: Stop the scenario's simulated displays
  hosts: localhost
  gather_facts: false
  tasks:
    - name: Stop the simulator
      ansible.builtin.command:
        argv: [sh, "{{ simulator_script }}", stop, "{{ simulator_directory }}"]
      changed_when: true
      when: simulator_directory is defined

    - name: Forget its addresses
      ansible.builtin.file:
        path: "{{ simulator_inventory }}"
        state: absent
