---
lines:
  - displays:
      - {name: left, profile: g4, id: 1}
      - {name: right, profile: g4, id: 2}
  - displays: [{name: single, profile: m751, values: {"02D3": 2}}]
  - displays: [{name: signage, protocol: lg, profile: signage}]
