---
# Calls the modules, roles and filters in the ways that are new, and writes what they returned to results.json.
- name: Call the roles on a Samsung, and on a display that is away
  hosts: menu,store
  gather_facts: false
  vars:
    display_tile: {columns: 2, rows: 2, position: 3}
  roles: [venue.displays.video_wall]

- name: Call the modules on a Samsung and a projector
  hosts: kiosk,hall
  gather_facts: false
  tasks:
    - name: Call display_state
      venue.displays.display_state: {input: hdmi2, mute: true}
      register: state
    - name: Call display_facts
      venue.displays.display_facts: {gather_subset: [identity, health]}
      register: facts
    - name: Call display_key
      venue.displays.display_key: {buttons: "{{ samsung_keys }}"}
      when: inventory_hostname == 'kiosk'
      check_mode: true

- name: Call display_ticket
  hosts: bar,room
  gather_facts: false
  tasks:
    - name: Roll out
      block:
        - name: Take a ticket
          venue.displays.display_ticket:
        - name: Redeem it
          venue.displays.display_ticket: {redeem: true}
          register: ticket

- name: Give the new options to one vendor's module
  hosts: left
  gather_facts: false
  module_defaults:
    group/venue.displays.display: {password: unused}
  tasks:
    - name: Call nec_tile_facts
      venue.displays.nec_tile_facts: {pjlink_login: md5, input_codes: {}}

- name: Write it all down
  hosts: localhost
  gather_facts: false
  tasks:
    - name: Write results.json
      ansible.builtin.copy:
        content: "{{ results | to_json }}"
        dest: "{{ playbook_dir }}/results.json"
        mode: "0644"
      vars:
        results:
          display_state: {samsung: "{{ hostvars.kiosk.state }}", pjlink: "{{ hostvars.hall.state }}"}
          display_facts: {samsung: "{{ hostvars.kiosk.facts }}", pjlink: "{{ hostvars.hall.facts }}"}
          display_ticket: {lg: "{{ hostvars.bar.ticket }}", pjlink: "{{ hostvars.room.ticket }}"}
          declared:
            wall: "{{ {'protocol': 'Sharp/NEC', 'wall': [['a', 'b']]} | venue.displays.declared('b', ['a', 'b']) }}"
            away: "{{ {'volume': 5, 'away': true} | venue.displays.declared('a') }}"
