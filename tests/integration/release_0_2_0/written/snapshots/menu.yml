---
# Read from a display that speaks samsung (profile mdc).
# display_power: on  (left out, so that remotes and schedules may switch it)
# It would not tell: launcher_url, channel.
display_input_priority_1: any
display_input_priority_2: hdmi1
display_input_detect: "off"
display_input: hdmi2
display_picture_mode: retail
display_ambient_light_sensing: false
display_energy_saving: "off"
display_adaptive_contrast: "off"
display_backlight: 36
display_brightness: 45
display_contrast: 70
display_sharpness: 65
display_color: 50
display_tint: 50
display_color_preset: "off"
display_color_temperature: 10000
display_tile: false
display_aspect: "16x9"
display_video_range: auto
display_audio_mode: standard
display_screen_mute: false
display_speaker: internal
display_volume: 60
display_surround: false
display_key_lock: false
display_remote_lock: false
display_osd: true
display_signal_message: true
display_menu_rotation: landscape
display_cec: "off"
display_power_save: true
display_no_signal_power_off: "off"
display_auto_power_off: "off"
display_power_on_with_mains: false
display_power_on_delay: 0
display_fan_control: auto
display_asset_tag: Signage
display_schedules: []
display_mute: false
display_lan_power: true
