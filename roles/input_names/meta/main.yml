---
galaxy_info:
  author: The venue.displays maintainers
  description: Name the inputs of NEC displays
  license: GPL-3.0-or-later
  min_ansible_version: "2.18"
  galaxy_tags: [nec, signage]
dependencies: []
