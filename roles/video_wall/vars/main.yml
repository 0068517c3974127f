---
__video_wall_is_lg: "{{ display_protocol | default('nec') | trim | lower == 'lg' }}"

# Empty for a host that hangs in no wall.
__video_wall_place: >-
  {{ display_wall | venue.displays.wall_tile(inventory_hostname, groups.all, display_wall_bezel_compensation | default(none))
     if display_wall | default(none) not in [none, ''] else {} }}
__video_wall_has_tile: "{{ display_tile | default(none) not in [none, ''] }}"

# From -e key=value or a spreadsheet, false arrives as a word and a mapping as JSON text.
__video_wall_tile: >-
  {{ __video_wall_place if not __video_wall_has_tile
     else {'enabled': false} if display_tile | trim | lower in ['false', 'off', 'no']
     else display_tile | from_json if display_tile is string and display_tile is match('{')
     else display_tile }}
__video_wall_size: >-
  {{ {} if display_auto_tile_size | default(none) in [none, '']
     else display_auto_tile_size | from_json if display_auto_tile_size is string and display_auto_tile_size is match('{')
     else display_auto_tile_size }}

__video_wall_tile_keys: [columns, rows, position, bezel_compensation, enabled]
__video_wall_size_keys: [h_monitors, v_monitors]
__video_wall_declared: "{{ __video_wall_tile != {} or __video_wall_size != {} }}"
