---
# The role display. All settings are in ../config.yml.
scenario:
  name: default
