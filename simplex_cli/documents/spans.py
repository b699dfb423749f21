"""Cells that span several columns or rows. The places that they cover become empty cells."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from simplex_cli.documents.pieces import Piece


class Spanning(NamedTuple):
    content: Piece
    columns: int = 1
    rows: int = 1


def span_of(text: str | None) -> int:
    return int(text) if text and re.fullmatch("[1-9][0-9]?", text) else 1


class Spans:
    """Of one table, which is given row by row."""

    def __init__(self) -> None:
        self._covered: dict[int, int] = {}
        """For a column, how many of the rows to come."""

    def row(self, cells: Iterable[Spanning], width: int | None = None) -> list[Piece]:
        """With a width, it takes only as many cells as fill the row."""
        above, waiting = self._covered, iter(cells)
        self._covered = {j: count - 1 for j, count in above.items() if count > 1}
        row: list[Piece] = []
        while width is None or len(row) < width:
            if len(row) in above:
                row.append(Piece())
            elif cell := next(waiting, None):
                columns = range(len(row), len(row) + cell.columns) if cell.rows > 1 else ()
                self._covered |= dict.fromkeys(columns, cell.rows - 1)
                row += [cell.content, *[Piece()] * (cell.columns - 1)]
            else:
                break
        return row
