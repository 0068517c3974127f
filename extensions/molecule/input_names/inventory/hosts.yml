---
displays:
  hosts:
    newer:
      display_input_names: {hdmi2: Laptop, DisplayPort 1: Fourteen chars}
    older:
      display_input_names: {hdmi1: Menu}
    tv: {display_protocol: lg}
