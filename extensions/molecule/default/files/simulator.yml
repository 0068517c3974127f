---
lines:
  - displays:
      - {name: left, profile: g4, id: 1, power: "off"}
      - {name: right, profile: g4, id: 2, values: {"0062": 12}}
  - transport: pty
    displays: [{name: tv, protocol: lg, profile: tv_2013}]
