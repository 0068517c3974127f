---
- name: Serve the displays
  ansible.builtin.import_tasks: serve.yml
  vars:
    __display_mode: rollout

- name: Give each host its result
  ansible.builtin.import_tasks: results.yml
