---
# How venue.displays.adopt found the display. Any display_* variable, also a group's, wins over this.
display_baseline:
  input: hdmi2
  picture_mode: retail
  ambient_light_sensing: false
  energy_saving: "off"
  backlight: 36
  brightness: 45
  contrast: 70
  color_temperature: 10000
  tile: false
  aspect: "16x9"
  screen_mute: false
  volume: 60
  key_lock: false
  remote_lock: false
  mute: false
