# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""The simulator's exceptions."""

from __future__ import annotations


class VenueError(Exception):
    """The venue cannot be set up as described. The message is one line, fit to show to the user."""


class Refused(Exception):
    """A display declines a request. Each protocol turns this into its own kind of refusal."""
