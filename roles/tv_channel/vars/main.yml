---
__tv_channel_declared: "{{ display_channel | default(none) not in [none, ''] }}"
__tv_channel_is_lg: "{{ display_protocol | default('nec') | trim | lower == 'lg' }}"

# The playbooks take more spellings than the module's choices.
__tv_channel_band: "{{ display_channel_band | default('', true) | trim | lower | replace('antenna', 'air') }}"
__tv_channel_type: "{{ display_channel_type | default('', true) | trim | lower | replace('analogue', 'analog') }}"
