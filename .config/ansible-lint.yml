---
profile: production
strict: true
offline: true
exclude_paths:
  - .collections  # Links to what is checked anyway.
# It takes every file of a molecule scenario for a playbook.
kinds:
  - yaml: "**/extensions/molecule/*/simulator.yml"
