---
displays:
  vars:
    display_power: "on"
    display_input: hdmi2
    display_volume: 12
  hosts:
    left: {display_id: 1, display_backlight: 55}
    right: {display_id: 2}
    tv: {display_protocol: lg, display_profile: tv_2013}
