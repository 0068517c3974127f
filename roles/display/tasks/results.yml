---
- name: Report
  block:
    - name: Result  # noqa: run-once[task]
      venue.displays.display_result:
        registered: __display_fleet
      run_once: >-
        {{ display_summary_only is defined and __display_fleet.summary_only | default(false) and __display_fleet.passed }}
  always:
    - name: Summary  # noqa: run-once[task]
      venue.displays.display_result:
        registered: __display_fleet
        summary: true
      run_once: true
