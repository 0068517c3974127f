---
# For documentation only. A host that failed a check here would be missing from the reports.
argument_specs:
  main:
    short_description: Bring NEC displays and LG TVs to their declared state
    description:
      - Applies every C(display_*) variable to all hosts of the play in one task, then gives each host its own result.
      - Each option of M(venue.displays.display_state) is a variable, with C(display_) in front. One that is not declared is left alone.
      - It needs the linear strategy.
    author: The venue.displays maintainers
    options:
      display_protocol:
        description: V(nec), which is the default, or V(lg).
        type: raw
      display_host:
        description: The display, or its serial device server. By default C(ansible_host), else the host's name.
        type: raw
      display_port:
        description: The TCP port. By default 7142 for NEC and 9761 for LG.
        type: raw
      display_serial_port:
        description: A device path or C(rfc2217://host:port). It wins over O(display_host).
        type: raw
      display_id:
        description: The Monitor ID or Set ID. By default 1.
        type: raw
      display_gateway:
        description: The inventory host from which this display is reached.
        type: raw
      display_wall:
        description: The rows of a video wall, as lists of host names. It gives each of them its tile.
        type: raw
      display_report_dir:
        description: Where the reports are written. By default there are none.
        type: raw
      display_power_on_stagger:
        description: Seconds between power-ons.
        type: raw
