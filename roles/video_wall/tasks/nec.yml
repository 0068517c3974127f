---
# The module gets the keys one by one, so it would never see a misspelt one.
- name: Refuse keys that mean nothing
  ansible.builtin.fail:
    msg: >-
      {{ inventory_hostname }}: {{ __video_wall_given.variable }}: {{ __video_wall_given.value | to_json }} is not valid;
      use a mapping with {{ __video_wall_given.known | join(', ') }}
  loop:
    - {variable: display_tile, value: "{{ __video_wall_tile }}", known: "{{ __video_wall_tile_keys }}"}
    - {variable: display_auto_tile_size, value: "{{ __video_wall_size }}", known: "{{ __video_wall_size_keys }}"}
  loop_control:
    loop_var: __video_wall_given
    label: "{{ __video_wall_given.variable }}"
  when: __video_wall_given.value is not mapping or __video_wall_given.value is not subset(__video_wall_given.known)

- name: Set the tile matrix
  venue.displays.nec_tile_matrix:
    columns: "{{ __video_wall_parts.columns | default(omit) }}"
    rows: "{{ __video_wall_parts.rows | default(omit) }}"
    position: "{{ __video_wall_parts.position | default(omit) }}"
    bezel_compensation: "{{ __video_wall_parts.bezel_compensation | default(omit) }}"
    enabled: "{{ __video_wall_parts.enabled | default(omit) }}"
    h_monitors: "{{ __video_wall_parts.h_monitors | default(omit) }}"
    v_monitors: "{{ __video_wall_parts.v_monitors | default(omit) }}"
  vars:
    __video_wall_parts: >-
      {{ __video_wall_tile | combine(__video_wall_size) | dict2items | rejectattr('value', 'none') | items2dict }}
  delegate_to: "{{ display_gateway | default(inventory_hostname, true) }}"
  register: __video_wall_set

- name: Read the tile matrix
  venue.displays.nec_tile_facts:
  delegate_to: "{{ display_gateway | default(inventory_hostname, true) }}"

# ansible_check_mode knows of --check, but not of `check_mode: true` on a play or a role. A command is skipped by both.
- name: Find out whether the change was real
  ansible.builtin.command: "true"
  delegate_to: localhost
  connection: local
  become: false
  register: __video_wall_real_run
  changed_when: false
  when: __video_wall_set is changed and not ansible_check_mode

- name: Check that the display has kept it
  ansible.builtin.assert:
    that: ansible_facts.nec_tile | combine(__video_wall_expected) == ansible_facts.nec_tile
    fail_msg: >-
      {{ inventory_hostname }}: the tile reads {{ ansible_facts.nec_tile | to_json }}, not
      {{ __video_wall_expected | to_json }}; check that nothing else controls the display, and run the role again
    quiet: true
  vars:
    __video_wall_after: "{{ __video_wall_set.after.tile | default({}) }}"
    __video_wall_expected: >-
      {{ ({'enabled': false} if __video_wall_after is false else __video_wall_after)
         | combine(__video_wall_set.after.auto_tile_size | default({})) }}
  when:
    - __video_wall_set is not changed or __video_wall_real_run is not skipped
    - __video_wall_set.unverified | length == 0  # A display in standby stays off, and tells nothing.
