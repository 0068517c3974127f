---
profile: production
strict: true
offline: true
exclude_paths:
  - .collections  # Links to what is checked anyway.
  - tests/integration/release_0_1_0  # Kept as release 0.1.0 had it.
  - tests/integration/release_0_2_0  # Kept as release 0.2.0 had it.
# It takes every file of a molecule scenario for a playbook.
kinds:
  - yaml: "**/extensions/molecule/*/simulator.yml"
