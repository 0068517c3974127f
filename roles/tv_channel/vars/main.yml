---
__tv_channel_declared: "{{ display_channel | default(none) not in [none, ''] }}"
__tv_channel_is_lg: "{{ display_protocol | default('nec') | trim | lower == 'lg' }}"
