---
displays:
  vars:
    display_scene_interval: {screen_mute: true}
