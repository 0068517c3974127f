---
- name: Serve all displays at once  # noqa: run-once[task]
  venue.displays.display_fleet:
    mode: "{{ __display_mode }}"
    defer_verdict: true
  run_once: true
  changed_when: false
  register: __display_fleet
