---
# Read from PJ-2000 (profile class2).
# display_power: on  (left out, so that remotes and schedules may switch it)
display_input: digital_2
display_screen_mute: false
display_mute: true
