---
galaxy_info:
  author: The venue.displays maintainers
  description: Tune NEC displays and LG TVs to a channel
  license: GPL-3.0-or-later
  min_ansible_version: "2.18"
  galaxy_tags: [nec, lg, tv]
dependencies: []
