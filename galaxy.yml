---
namespace: venue
name: displays
version: 0.1.0
readme: README.md
authors:
  - The venue.displays maintainers
description: Keep NEC displays and LG TVs in the state that the inventory declares, over LAN and RS-232, and detect drift.
license:
  - GPL-3.0-or-later
tags: [infrastructure, tools, signage, nec, lg, rs232]
repository: https://example.com/venue/displays
build_ignore:
  - ".*"
  - "*.tar.gz"
  - "*/__pycache__"
  - Makefile
  - ansible.cfg
  - context
  - dist
  - execution-environment.yml
  - extensions
  - pyproject.toml
  - reports
  - tests
  - tools
