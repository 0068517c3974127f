all:
  children:
    displays:
      hosts:
        MB-01:
          display_host: 127.0.0.2
          display_id: '0'
          display_port: '1515'
          display_protocol: samsung
          spreadsheet_row: {}
        PJ-01:
          display_host: 127.0.0.4
          display_protocol: pjlink
          spreadsheet_row: {}
        VW-01:
          display_id: '1'
          display_protocol: nec
          display_scene_match:
            input: hdmi2
          display_serial_port: /dev/ttyUSB0
          spreadsheet_row: {}
