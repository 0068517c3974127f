---
# The loops over one channel keep its type. Otherwise ansible-core 2.18 could turn the fraction 7.10, which is refused,
# into the text "7.1", which is another channel.
- name: Tune the displays that declare a channel
  when: __tv_channel_declared
  delegate_to: "{{ display_gateway | default(inventory_hostname, true) }}"
  block:
    - name: Tune the LG TVs
      venue.displays.lg_channel:
        channel: "{{ __tv_channel_wanted }}"
        input: "{{ display_input | default(omit, true) }}"
        band: "{{ display_channel_band | default(omit, true) }}"
        type: "{{ display_channel_type | default(omit, true) }}"
      loop: "{{ [display_channel] if __tv_channel_declared and __tv_channel_is_lg else [] }}"
      loop_control:
        loop_var: __tv_channel_wanted

    - name: Tune the NEC displays
      venue.displays.nec_dtv_channel:
        channel: "{{ __tv_channel_wanted }}"
        input: "{{ display_input | default(omit, true) }}"
      loop: "{{ [display_channel] if __tv_channel_declared and not __tv_channel_is_lg else [] }}"
      loop_control:
        loop_var: __tv_channel_wanted

    - name: Note the channel that each NEC display shows
      venue.displays.nec_dtv_channel_facts:
      when: not __tv_channel_is_lg
