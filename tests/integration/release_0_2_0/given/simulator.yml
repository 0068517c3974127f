---
lines:
  - name: wall
    port: 17301
    displays: [{name: left, profile: g4, id: 1}, {name: right, profile: g4, id: 2}]
  - {name: bar, port: 17302, displays: [{name: bar, protocol: lg, profile: tv_2013}]}
  - {name: menu, port: 17303, displays: [{name: menu, protocol: samsung}]}
  - {name: kiosk, port: 17304, displays: [{name: kiosk, protocol: samsung, pin: "471108"}]}
  - {name: hall, port: 17305, displays: [{name: hall, protocol: pjlink, password: open-sesame}]}
  - {name: room, port: 17306, displays: [{name: room, protocol: pjlink, profile: class1, password: let-me-in}]}
  - {name: store, port: 17307, displays: [{name: store, profile: me}]}
