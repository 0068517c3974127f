---
- name: Refuse names that are not text
  ansible.builtin.fail:
    msg: >-
      {{ inventory_hostname }}: display_input_names: {{ __input_names_mapping | to_json }} is not a mapping of inputs to
      text; write it as {hdmi1: "Laptop"}, with each name in quotes
  when: __input_names_mapping is not mapping or __input_names_entries | rejectattr('value', 'string') | list | length > 0

- name: Name the inputs
  venue.displays.nec_input_name:
    input: "{{ __input_names_entry.key }}"
    # Without the filter, ansible-core 2.18 would make a list of the name "[1]", and a boolean of "True".
    name: "{{ __input_names_entry.value | string }}"
  delegate_to: "{{ display_gateway | default(inventory_hostname, true) }}"
  loop: "{{ __input_names_entries }}"
  loop_control:
    loop_var: __input_names_entry
    label: "{{ __input_names_entry.key }}"
