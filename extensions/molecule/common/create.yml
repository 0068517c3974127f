---
- name: Start the scenario's simulated displays
  hosts: localhost
  gather_facts: false
  tasks:
    - name: Make a directory for the simulator
      ansible.builtin.tempfile:
        state: directory
        prefix: venue-displays-molecule-
      register: directory

    - name: Start the simulator on free ports
      ansible.builtin.command:
        argv:
          - sh
          - "{{ simulator_script }}"
          - start
          - "{{ directory.path }}"
          - "{{ ansible_playbook_python }}"
          - "{{ lookup('env', 'MOLECULE_PROJECT_DIRECTORY') }}/plugins/plugin_utils/simulator"
        stdin: "{{ lookup('file', simulator_venue) | from_yaml | to_json }}"
      changed_when: true

    - name: Add its addresses to the inventory
      ansible.builtin.copy:
        content: "{{ addresses | combine({'all': {'vars': {'simulator_directory': directory.path}}}, recursive=true) | to_json }}"
        dest: "{{ simulator_inventory }}"
        mode: "0600"
      vars:
        addresses: "{{ lookup('file', directory.path ~ '/addresses.json') | from_json }}"
