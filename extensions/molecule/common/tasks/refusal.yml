---
# The role refusing_role must fail on this host with the words refusal, and write nothing.
- name: Expect the refusal "{{ refusal }}"
  block:
    - name: Count the writes so far
      ansible.builtin.set_fact:
        writes_before: "{{ written | length }}"

    - name: Run the role
      ansible.builtin.include_role:
        name: venue.displays.{{ refusing_role }}
        rolespec_validate: false

    - name: Fail, as the role did not
      ansible.builtin.fail:
        msg: The role succeeded.
  rescue:
    - name: Check the message, and that nothing was written
      ansible.builtin.assert:
        that:
          - refusal in ansible_failed_result.results | default([ansible_failed_result]) | map(attribute='msg', default='') | join
          - written | length == writes_before | int
        quiet: true
