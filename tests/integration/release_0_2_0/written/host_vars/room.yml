---
# How venue.displays.adopt found the display. Any display_* variable, also a group's, wins over this.
display_baseline:
  input: digital_2
  screen_mute: false
  mute: true
