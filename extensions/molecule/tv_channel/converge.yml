---
- name: Converge
  hosts: displays
  gather_facts: false
  roles:
    - venue.displays.tv_channel
