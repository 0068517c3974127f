---
- name: Step 1
  ansible.builtin.import_tasks: demo_run.yml
  vars:
    __demo_title: "STEP 1 of 5: Roll the inventory out"
    __demo_playbook: rollout
    __demo_claim: every display was changed
    __demo_affected: "{{ __demo_addresses | difference(__demo_left_out) }}"
    __demo_detailed: [wall-5, meeting-room, bar-right]

- name: Step 2
  ansible.builtin.import_tasks: demo_run.yml
  vars:
    __demo_title: "STEP 2 of 5: Roll it out again"
    __demo_playbook: rollout
    __demo_claim: nothing was written this time
    __demo_affected: []

- name: "STEP 3 of 5: Somebody walks around with a remote control"
  venue.displays.display_key:
    host: "{{ __demo_addresses[item.display].display_host }}"
    port: "{{ __demo_addresses[item.display].display_port }}"
    protocol: "{{ item.protocol | default('nec') }}"
    display_id: "{{ item.id | default(1) }}"
    command_gap: 0
    buttons: "{{ item.buttons }}"
  loop: "{{ __demo_tampering }}"
  loop_control:
    label: "{{ item.story }}"
    pause: "{{ 0 if __demo_quick else 2 }}"

- name: Step 4
  ansible.builtin.import_tasks: demo_run.yml
  vars:
    __demo_title: "STEP 4 of 5: Check for drift, as a CI job would every night"
    __demo_playbook: drift
    __demo_claim: it failed, named those three, and wrote nothing
    __demo_affected: "{{ __demo_tampered }}"

- name: Step 5
  ansible.builtin.import_tasks: demo_run.yml
  vars:
    __demo_title: "STEP 5 of 5: Put things right"
    __demo_playbook: rollout
    __demo_claim: only those three were written to
    __demo_affected: "{{ __demo_tampered }}"
    __demo_detailed: "{{ __demo_tampered }}"
