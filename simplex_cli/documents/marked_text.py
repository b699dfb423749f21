"""Text in which control characters mark the structure, and the blocks that they stand for.

A file's own control characters are gone after decoding, so a mark cannot be forged.
"""

import re
from collections.abc import Iterator
from itertools import groupby

from simplex_cli.documents.blocks import Block, Kind, Line, Table
from simplex_cli.documents.pieces import Piece

TABLE, MATRIX, FORMULAS, CODE = "\x01", "\x02", "\x03", "\x04"
END = "\x05"
"""Closes the last of the four above."""
CELL = "\t"
GAP = "  "
"""Between two formulas that stand side by side."""

_MARK = "[\x01-\x05]"
_KINDS = {FORMULAS: Kind.FORMULA, CODE: Kind.CODE}


def blocks_of(marked: Piece) -> list[Block]:
    """A table inside another parts the outer one in two."""
    marked = _with_matrices(marked)
    blocks: list[Block] = []
    opened = [""]
    start, is_beside = 0, False
    for mark in re.finditer(rf"{_MARK}|\Z", marked.text):
        stretch = marked[start : mark.start()]
        found = [*_stretch(stretch, opened[-1])]
        if found and (is_beside or opened[-1] == MATRIX) and _touches(marked.text, start):
            found[0] = found[0]._replace(continues=bool(blocks))
        blocks += found
        is_beside = opened[-1] == MATRIX or (is_beside and not found and mark[0] != FORMULAS)
        if mark[0] != END:
            opened.append(mark[0])
        elif opened[1:]:
            opened.pop()
        start = mark.end()
    return blocks


def _with_matrices(marked: Piece) -> Piece:
    """A table with brackets round it is a matrix."""
    pattern = rf"[(\[]\s{{0,80}}{TABLE}([^\x01-\x05]*+){END}\s{{0,80}}[)\]]"
    return marked.sub(pattern, lambda match: _retagged(marked, match))


def _retagged(marked: Piece, match: re.Match[str]) -> Piece:
    table = marked[match.start(1) - 1 : match.end(1) + 1]
    return Piece(MATRIX + table.text[1:], table.offsets)


def _touches(text: str, start: int) -> bool:
    """Whether no line ends between the mark before `start` and the words on its outer side."""
    if text[start - 1] == MATRIX:
        return not re.search(r"[\n\x03][ \t]*\Z", text[max(start - 80, 0) : start - 1])
    return not re.match(r"[ \t]*\n", text[start : start + 80])


def _stretch(stretch: Piece, opening: str) -> Iterator[Block]:
    lines = [*stretch.split("\n")]
    if opening in (TABLE, MATRIX):
        if rows := [_cells(line) for line in lines if line.text.strip()]:
            yield Table(rows, opening == MATRIX)
        return
    kind = _KINDS.get(opening, Kind.PROSE)
    # The rest of a line that a mark ends or starts is no blank line.
    lines = [line for k, line in enumerate(lines) if line.text.strip() or 0 < k < len(lines) - 1]
    for has_cells, run in groupby(lines, lambda line: CELL in line.text.strip()):
        if has_cells and kind is not Kind.CODE:
            yield Table([*map(_cells, run)])
        else:
            yield from (Line(line.strip(), kind) for line in run)


def _cells(line: Piece) -> list[Piece]:
    return [cell.strip() for cell in line.split(CELL)]
