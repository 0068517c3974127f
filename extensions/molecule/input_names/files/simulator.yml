---
lines:
  - displays: [{name: newer, profile: me}]
  - displays: [{name: older, profile: g3, name_reply: CB00}]
  - displays: [{name: tv, protocol: lg, profile: tv_2013}]
