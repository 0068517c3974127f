---
lines:
  - displays: [{name: lounge, profile: pvx, tuner: true, channels: ["4.1", "7.1", "7.10"], values: {"0060": 0x0A}}]
  - displays: [{name: digital, protocol: lg, profile: tv_2013}]
  - displays: [{name: analog, protocol: lg, profile: atsc_2007}]
