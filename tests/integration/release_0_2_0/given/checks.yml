---
displays:
  hosts:
    left: {display_max_temperature: 34}
    kiosk: {display_max_temperature: 60, display_needs_signal: false}
    # The tests make it silent.
    store: {display_away: false, display_timeout: 0.2, display_retries: 0, display_ready_timeout: 0}
    spare: {display_host: 127.0.0.1, display_port: 1, display_away: Out for repair}
