---
profile: production
strict: true
offline: true
exclude_paths:
  - .collections  # Links to what is checked anyway.
