---
displays:
  vars:
    display_power: "on"
    display_scene_match: {input: hdmi2}
  children:
    screens:
      vars:
        display_backlight: 64
        display_volume: 12
        display_scene_match: {input: hdmi2, volume: 60}
      hosts:
        bar:
        menu:
          display_samsung_parameters: {"5d": 1}
        kiosk:
      children:
        wall:
          vars:
            display_wall: [[left, right]]
          hosts:
            left:
            right:
    projectors:
      vars:
        display_mute: true
      hosts:
        hall:
        room:
