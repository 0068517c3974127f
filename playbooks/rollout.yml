---
- name: Bring the displays to their declared state
  ansible.builtin.import_playbook: parts/fleet.yml
  vars:
    __display_mode: rollout
    __display_title: Bring the displays to their declared state
