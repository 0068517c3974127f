---
- name: Find the displays on the listed links
  hosts: localhost
  gather_facts: false
  tasks:
    - name: Ask each ID for its power state
      venue.displays.display_discover:
