---
- name: Refuse a tile that is declared twice
  ansible.builtin.fail:
    msg: "{{ inventory_hostname }}: display_wall gives this host its tile, and so does display_tile; remove one of them"
  when: __video_wall_place | length > 0 and __video_wall_has_tile

- name: Set the tiles of LG signage
  venue.displays.display_state:
    tile: "{{ display_tile if __video_wall_has_tile else __video_wall_place or omit }}"
    auto_tile_size: "{{ __video_wall_size or omit }}"
  delegate_to: "{{ display_gateway | default(inventory_hostname, true) }}"
  when: __video_wall_is_lg and __video_wall_declared

- name: Set the tiles of NEC displays
  ansible.builtin.import_tasks: nec.yml
  when: not __video_wall_is_lg and __video_wall_declared
