---
plugin: venue.displays.spreadsheet
path: list.csv
columns:
  Device Name: name
  Manufacturer: display_protocol
  Serial No.: display_serial_number
  IP Address: display_host
  Port: display_port
  Monitor ID: display_id
skip_rows:
  Manufacturer: [BrightSign]
