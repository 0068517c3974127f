---
# The role input_names. All settings are in ../config.yml.
scenario:
  name: input_names
