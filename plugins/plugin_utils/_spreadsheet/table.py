# Copyright (c) 2026 The venue.displays maintainers
# GNU General Public License v3.0+ (see LICENSE or https://www.gnu.org/licenses/gpl-3.0.txt)
"""A sheet of cells, whichever kind of file it came from, and the limits on its size."""

from __future__ import annotations

import unicodedata
from typing import NamedTuple

MAX_FILE_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_ROWS = 50_000
MAX_COLUMNS = 256
MAX_FILLED_CELLS = 1_000_000
# The headings are looked for in this many rows from the top.
HEAD_ROWS = 100

# Text pasted from web pages and mail brings no-break and zero-width spaces along.
_INVISIBLE = str.maketrans("\u00a0\u202f", "  ", "\u200b\u200e\u200f\u2060\ufeff")


class ListError(Exception):
    """The list cannot be read. The message says where, and what to do."""


class Cell(NamedTuple):
    text: str
    # What a workbook holds instead of text, if that may not be what was typed: "a date", for example.
    held_as: str = ""
    # Why the cell cannot be used for a variable, with the fix.
    defect: str = ""


# Both are sparse and count from 1: a row maps column numbers to cells, a table maps row numbers to rows.
Row = dict[int, Cell]
Table = dict[int, Row]


def cell_name(row: int, column: int) -> str:
    letters = ""
    while column:
        column, letter = divmod(column - 1, 26)
        letters = chr(ord("A") + letter) + letters
    return f"{letters}{row}"


def tidy(text: str) -> str:
    return (text if text.isascii() else unicodedata.normalize("NFC", text.translate(_INVISIBLE))).strip()


def check_size(row: int, column: int, filled_cells: int) -> None:
    """Called for filled cells while reading, so that an oversized list is refused early."""
    if row > MAX_ROWS or column > MAX_COLUMNS:
        raise ListError(
            f"cell {cell_name(row, column)} is beyond the limit of {MAX_ROWS:,} rows and {MAX_COLUMNS} columns. "
            "Clear it, or split the list."
        )
    if filled_cells > MAX_FILLED_CELLS:
        raise ListError(f"it has more than the limit of {MAX_FILLED_CELLS:,} filled cells. Split the list.")
