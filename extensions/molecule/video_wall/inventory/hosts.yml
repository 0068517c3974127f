---
displays:
  children:
    wall:
      vars:
        display_wall: [[left, right]]
        display_wall_bezel_compensation: true
      hosts:
        left:
          display_id: 1
          display_auto_tile_size: {h_monitors: 2, v_monitors: 1}
        right: {display_id: 2}
  hosts:
    single: {display_tile: false}
    signage:
      display_protocol: lg
      display_profile: signage
      display_tile: {columns: 3, rows: 2, position: 4}
