---
# The tests add a timetable around the moment at which they run.
displays:
  vars:
    display_power: "on"
    display_scene_closed: {power: "off"}
