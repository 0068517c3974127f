---
- name: Compare the displays with the inventory
  ansible.builtin.import_playbook: parts/fleet.yml
  vars:
    __display_mode: drift
    __display_title: Compare the displays with the inventory
