---
- name: Compare the displays with the inventory  # noqa: run-once[task]
  venue.displays.display_fleet:
    mode: drift
    fail_on_unverified: true
  run_once: true
