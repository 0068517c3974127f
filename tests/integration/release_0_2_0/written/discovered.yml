---
# Found by venue.displays.discover. Next, rename the hosts after their places and put them into groups.
# Then run venue.displays.adopt, which records how each display is set, under its host's name.
# With display_strict, validate, drift and rollout fail until every display has something declared.
# samsung-127-0-0-1-17303-id0 is a QM55R.
# pjlink-127-0-0-1-17305 is a PJ-2000.
displays:
  vars:
    display_strict: true
  hosts:
    samsung-127-0-0-1-17303-id0:
      display_protocol: samsung
      display_host: "127.0.0.1"
      display_port: 17303
      display_id: 0
    pjlink-127-0-0-1-17305:
      display_protocol: pjlink
      display_host: "127.0.0.1"
      display_port: 17305
