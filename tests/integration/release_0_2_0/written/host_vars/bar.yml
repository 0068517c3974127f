---
# How venue.displays.adopt found the display. Any display_* variable, also a group's, wins over this.
display_baseline:
  input: hdmi2
  energy_saving: "off"
  backlight: 35
  brightness: 50
  contrast: 50
  aspect: "16x9"
  screen_mute: false
  volume: 60
  key_lock: false
  remote_lock: false
  mute: false
