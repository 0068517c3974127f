---
# One step of the demo: runs __demo_playbook, which must change (or find drifted) just the displays __demo_affected.
- name: Run a playbook and show its outcome
  vars:
    __demo_is_drift: "{{ __demo_playbook == 'drift' }}"
    __demo_reports: "{{ __demo_report_dir if __demo_is_drift else __demo_scratch.path }}"
    __demo_log: "{{ __demo_scratch.path }}/log.jsonl"
  block:
    # The first line of the output says how long the simulator's log was before.
    - name: "{{ __demo_title }}"
      ansible.builtin.shell:
        cmd: wc -l < {{ __demo_log | quote }} && {{ __demo_command | map('quote') | join(' ') }}
        chdir: "{{ '.' | realpath }}"  # So that it finds the collection as this run did.
      vars:
        __demo_no_waits: {display_command_gap: 0, display_power_wait: 0, display_input_wait: 0}
        __demo_command:
          - "{{ ansible_playbook_python }}"
          - -m
          - ansible.cli.playbook
          - --inventory={{ __demo_venue }}/inventory
          - --inventory={{ __demo_scratch.path }}/addresses.json
          - --limit={{ (['displays'] + __demo_left_out) | join(',!') }}
          - --extra-vars={{ dict(__demo_no_waits if __demo_quick else {}, display_report_dir=__demo_reports) | to_json }}
          - venue.displays.{{ __demo_playbook }}
      environment:
        ANSIBLE_STDOUT_CALLBACK: default
        ANSIBLE_DISPLAY_OK_HOSTS: "true"
        ANSIBLE_FORCE_COLOR: "false"
        ANSIBLE_NOCOWS: "true"
        ANSIBLE_VERBOSITY: "0"
        PYTHONSAFEPATH: "1"
        XDG_STATE_HOME: "{{ __demo_scratch.path }}"
      register: __demo_run
      changed_when: false
      failed_when: __demo_run.rc != (2 if __demo_is_drift else 0)

    - name: Make sure that {{ __demo_claim }}
      ansible.builtin.set_fact:
        __demo_outcome:
          displays: {}
          summary: ["{{ lookup('template', 'demo_outcome.j2') }}"]
      vars:
        __demo_report: "{{ (lookup('file', (__demo_reports | realpath) ~ '/report.json') | from_json).displays }}"
        __demo_requests: >-
          {{ lookup('file', __demo_log).splitlines()[__demo_run.stdout_lines[0] | int :] | map('from_json') | list }}
        __demo_not_ok: "{{ __demo_report | dict2items | rejectattr('value.status', 'eq', 'ok') | map(attribute='key') }}"
        __demo_written_to: "{{ __demo_requests | rejectattr('kind', 'eq', 'read') | map(attribute='display') }}"
      failed_when: >-
        __demo_not_ok | symmetric_difference(__demo_affected) | length > 0
        or __demo_written_to | symmetric_difference([] if __demo_is_drift else __demo_affected) | length > 0

    - name: What happened
      venue.displays.display_result:
        registered: __demo_outcome
        summary: true
  rescue:
    - name: End the tour
      ansible.builtin.fail:
        msg: The demo expected that {{ __demo_claim }}. What happened instead is above.
