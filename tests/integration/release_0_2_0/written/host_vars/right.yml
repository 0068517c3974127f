---
# How venue.displays.adopt found the display. Any display_* variable, also a group's, wins over this.
display_baseline:
  input: hdmi2
  spectraview_mode: 1
  picture_mode: high_bright
  ambient_light_sensing: false
  backlight: 34
  brightness: 50
  contrast: 50
  color_temperature: 10000
  aspect: "16x9"
  tile:
    columns: 2
    rows: 1
    position: 2
    bezel_compensation: false
  screen_mute: false
  volume: 60
  key_lock: false
  remote_lock: false
  mute: false
