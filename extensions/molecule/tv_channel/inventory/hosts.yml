---
displays:
  hosts:
    lounge: {display_channel: "7.10"}
    digital:
      display_protocol: lg
      display_profile: tv_2013
      display_channel: 30-3
      display_channel_band: air
    analog:
      display_protocol: lg
      display_profile: atsc_2007
      display_channel: 35
      display_channel_band: cable
      display_channel_type: analog
