---
- name: Write down the displays' settings
  ansible.builtin.import_playbook: parts/fleet.yml
  vars:
    __display_mode: snapshot
    __display_title: Write down the displays' settings
