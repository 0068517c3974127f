---
# The role tv_channel. All settings are in ../config.yml.
scenario:
  name: tv_channel
