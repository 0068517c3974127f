---
# The role's own tasks, but not as a role: Ansible closes a role host by host, which takes seconds in a large fleet.
- name: "{{ __display_title | default('Serve the displays') }}"
  # While this is templated, ansible_play_hosts_all holds all hosts that --limit lets through.
  # Without an inventory, the fleet task fails on localhost instead, which lets a syntax check pass.
  hosts: >-
    {{ __display_pattern
       if ansible_play_hosts_all | intersect(
         groups[__display_pattern] if __display_pattern in groups else query('inventory_hostnames', __display_pattern))
       else 'localhost' if groups.all in [[], ['localhost']] and ansible_limit is undefined
       else undef('No display matches "' ~ __display_pattern ~ '"; check the inventory (-i), --limit and display_pattern') }}
  gather_facts: false
  vars:
    __display_pattern: "{{ display_pattern | default('displays') }}"
  tasks:
    - name: Serve the displays
      ansible.builtin.import_tasks: ../../roles/display/tasks/serve.yml

    - name: Note whose results to show  # noqa: run-once[task]
      ansible.builtin.set_fact:
        __display_shown: "{{ __display_fleet.examples if __display_fleet.summary_only else __display_pattern }}"
      delegate_to: localhost
      delegate_facts: true
      run_once: true

- name: Results
  hosts: "{{ hostvars['localhost']['__display_shown'] | default('displays') }}"
  gather_facts: false
  tasks:
    - name: Give each host its result
      ansible.builtin.import_tasks: ../../roles/display/tasks/results.yml
