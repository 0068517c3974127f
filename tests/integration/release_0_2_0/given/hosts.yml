---
displays:
  vars:
    display_timeout: 20
  hosts:
    left: {display_id: 1}
    right: {display_id: 2}
    bar: {display_protocol: lg, display_profile: tv_2013}
    menu: {display_protocol: samsung}
    kiosk: {display_protocol: samsung, display_password: "471108"}
    hall: {display_protocol: pjlink, display_password: open-sesame}
    room:
      display_protocol: pjlink
      display_password: let-me-in
      display_pjlink_login: md5
      display_input_codes: {hdmi1: "31", hdmi2: "32"}
    store: {display_away: Out for repair}
