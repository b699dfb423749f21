"""Vectors and matrices, however they are drawn, each as one sign in the text of its formula."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import NAME, Cell, cell_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.rows import row_of

ARRAY = "\x06"
"""Stands for one. A file's own control characters are gone after decoding."""
_NUMBER = r"-?[0-9.][0-9./,]*+"
_DRAWN = re.compile(rf"[\[(|│⎛⎜⎝⎡⎢⎣]+ *+({_NUMBER}(?: ++{_NUMBER})*+) *+(?:[\])|│⎞⎟⎠⎤⎥⎦]+|$)")
_LIST = re.compile(rf"[(\[{{]((?:[^()\[\]{{}}={ARRAY}]|\(-?[0-9./]+\))*)[)\]}}]|{ARRAY}")
_NESTED = re.compile(r"\[ ?\[([^\[\]]*(?:\],? ?\[[^\[\]]*)+)\] ?\]")


class Entry(NamedTuple):
    cell: Cell
    line: Line
    place: str


class Array(NamedTuple):
    rows: Sequence[Sequence[Entry]] = ()
    """A vector has one."""
    items: Sequence[str] = ()
    """As they are typed, if it is a list of names or of whole numbers."""
    is_set: bool = False
    is_matrix: bool = False


class Formula(NamedTuple):
    line: Line
    arrays: Sequence[Array] = ()
    ratios: Array | None = None
    """Those that stand beside the rows of a matrix."""


def formulas_of(lines: Sequence[Line], height: int) -> list[Formula]:
    """A formula goes on beside a matrix, after an = and in an open bracket."""
    joined: list[Formula] = []
    for formula in _with_matrices(lines, height):
        line = formula.line
        if not line.text:
            continue
        text = joined[-1].line.text.rstrip() if joined else ""
        is_open = text.count("(") > text.count(")") and text.endswith(",")
        follows_sign = text.endswith("=") and line.text.startswith(ARRAY)
        if text and (line.continues or is_open or follows_sign or line.text.lstrip()[0] in "=≈"):
            last = joined.pop()
            arrays = (*last.arrays, *formula.arrays)
            formula = Formula(last.line.joined(line), arrays, last.ratios or formula.ratios)
        joined.append(formula)
    return [*map(with_lists, joined)]


def vector_of(cells: Sequence[Cell], lines: Sequence[Line]) -> Array:
    pairs = enumerate(zip(cells, lines, strict=False), 1)
    return Array([[Entry(cell, line, str(k)) for k, (cell, line) in pairs]])


def _matrix(rows: Sequence[Sequence[Cell]], lines: Sequence[Line]) -> Array:
    if rows[1:] and not rows[0][1:]:
        return vector_of([row[0] for row in rows], lines)
    entries = [
        [Entry(cell, line, f"({i}, {j})") for j, cell in enumerate(cells, 1)]
        for i, (cells, line) in enumerate(zip(rows, lines, strict=False), 1)
    ]
    return Array(entries, is_matrix=True)


def _with_matrices(lines: Sequence[Line], height: int) -> Iterator[Formula]:
    """Where matrices and vectors touch each other, a matrix has `height` rows or one more."""
    waiting: list[Line] = []
    for shape, group in groupby(lines, key=_drawn_shape):
        run = [*group]
        while shape and run:
            whole = [len(run)] if len(run) == height + 1 else []
            sizes = (size for size in (*whole, height, 2, 1) if 0 < size <= len(run))
            size, drawn = next(((n, d) for n in sizes if (d := _drawn(run[:n]))), (1, None))
            if drawn:
                yield from (*_tabled(waiting), drawn)
            waiting, run = [] if drawn else [*waiting, run[0]], run[size:]
        waiting += run
    yield from _tabled(waiting)


def _drawn_shape(line: Line) -> list[int]:
    return [len(numbers.split()) for numbers in _DRAWN.findall(line.text[:2_000])]


def _drawn(run: list[Line]) -> Formula | None:
    """Matrices with a bracket in each line, perhaps side by side. One line has the words."""
    columns = [*zip(*(_DRAWN.split(line.text[:2_000]) for line in run), strict=True)]
    words = [[text for text in gap if text.strip(" ,")] for gap in columns[::2]]
    numbers = [[[cell_of(n.rstrip(",")) for n in row.split()] for row in m] for m in columns[1::2]]
    is_single = not run[1:] and not re.search(r"= *│ *\S+ *$", run[0].text)
    if is_single or any(gap[1:] for gap in words) or not all(all(map(all, m)) for m in numbers):
        return None
    text = ARRAY.join("".join(gap) for gap in words).strip()
    arrays = [_matrix([[*filter(None, row)] for row in matrix], run) for matrix in numbers]
    return Formula(run[0]._replace(text=text), arrays)


def _tabled(lines: list[Line]) -> Iterator[Formula]:
    """Rows of numbers without brackets, as tables have them."""
    rows = [(line, None if ", " in line.text else row_of(line)) for line in lines]
    for width, group in groupby(rows, key=lambda p: sum(map(bool, p[1].cells)) if p[1] else 0):
        pairs = [*group]
        own, block = [line for line, _ in pairs], [row for _, row in pairs if row and width]
        beside = [(row.ratio, row.line) for row in block if row.ratio]
        ratios = vector_of(*zip(*beside, strict=True)) if beside else None
        if block[1:]:
            matrix = _matrix([[*filter(None, row.cells)] for row in block], own)
            yield Formula(own[0]._replace(text=ARRAY, in_table=False), [matrix], ratios)
        else:
            yield from (Formula(line, ratios=ratios) for line in own)


def with_lists(formula: Formula) -> Formula:
    """With those too that are typed in one line."""
    line, waiting = formula.line, iter(formula.arrays)
    arrays: list[Array] = []

    def folded(match: re.Match[str]) -> str:
        array = next(waiting) if match[0] == ARRAY else _listed(match, line)
        arrays.extend(filter(None, [array]))
        return ARRAY if array else match[0]

    text = _NESTED.sub(lambda m: "[" + re.sub(r"\],? ?\[", "; ", m[1]) + "]", line.text)
    return formula._replace(line=line._replace(text=_LIST.sub(folded, text)), arrays=arrays)


def _listed(match: re.Match[str], line: Line) -> Array | None:
    inside, is_set = match[1].strip(), match[0][0] == "{"
    parts = re.split(r"\s*[;|]\s*|,\s+" if re.search(";|, ", inside) else r"[,\s|]+", inside)
    # A name may stand in quotes, or have a star.
    parts = [re.sub(r"^'(.*)'$|(.*?)\^?\*$", r"\1\2", part.strip()) for part in parts]
    parts = [part for part in parts if part not in ("-", "∞")]
    is_alone = not parts[1:] and not re.search(
        r"(?:[=:{]|of|min) *$", match.string[: match.start()]
    )
    cells = [cell for part in parts if (cell := cell_of(part.replace("- ", "-")))]
    rows = [[*map(cell_of, row.replace(",", " ").split())] for row in inside.split(";")]
    # (2,5; 1,5) is a vector with decimal commas.
    is_matrix = rows[0][1:] and not len(cells) == len(parts) == len(rows)
    if is_matrix and rows[1:] and all(len(row) == len(rows[0]) and all(row) for row in rows):
        return _matrix([[*filter(None, row)] for row in rows], [line] * len(rows))
    if is_alone or not parts:
        return None
    if len(cells) == len(parts):
        items = parts if all(part.isdecimal() for part in parts) else ()
        return vector_of(cells, [*map(line.part_with, parts)])._replace(items=items, is_set=is_set)
    is_named = all(re.fullmatch(NAME, part) for part in parts)
    return Array(items=parts, is_set=is_set) if is_named else None
