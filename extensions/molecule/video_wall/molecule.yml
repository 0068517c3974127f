---
# The role video_wall. All settings are in ../config.yml.
scenario:
  name: video_wall
