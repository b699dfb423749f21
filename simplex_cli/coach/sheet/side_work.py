"""Blocks of numbers that are plainly no tableau: row arithmetic, ratios, a table of answers."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from simplex_cli.coach.sheet.cells import cell_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context, is_variable, key
from simplex_cli.coach.sheet.rows import Grid, tokens_of
from simplex_cli.model.numbers import without_m

_FACTOR = r"[-+]? ?\(?-?[0-9][0-9./]*\)? ?[x*]? ?\(?(?:new |pivot )*(?:r ?[0-9]|row)"
_OLD = r"(?:old|current)\b|r ?[0-9]+ ?\(?old"
_NEW = r"new\b|r ?[0-9]+ ?\(?new"
_RESULT = re.compile(
    r"(?:(?<![<>])=|[≈:])[-\s(\[{]*[0-9]|[<>≤≥]=?[-\s(]*(?:[1-9]|0[.,][0-9])"
    r"|[(\[{][-\s]*[0-9][0-9./]*[,;\s][-,;\s]*[0-9]"
)


def states_number(line: Line) -> bool:
    """Whether it has a result, a vector or a relation. A comparison with 0 is only about signs."""
    return bool(_RESULT.search(line.text))


def without_side_work(lines: Sequence[Line], context: Context) -> tuple[list[Line], list[Line]]:
    """The lines that are left, and those that were set aside."""
    kept: list[Line] = []
    aside = []
    for _, group in groupby(lines, key=lambda line: bool(line.text)):
        block = _with_answer_spelt_out([*group], context)
        starts = [line.text.strip().lower() for line in block]
        is_work = [bool(re.match(f"{_FACTOR}|{_OLD}|{_NEW}", start)) for start in starts]
        # A tableau's own rows may be called new, but never old.
        if not any(re.match(_OLD, start) for start in starts):
            is_work = [False] * len(block)
        for line, goes in zip(block, is_work, strict=True):
            kept.append(line._replace(text="") if goes else line)
            aside += [line] if goes else []
    return kept, aside


def _with_answer_spelt_out(block: list[Line], context: Context) -> list[Line]:
    """`x1 x2 z` above `4 1 36`, and nothing below."""
    if len(block) not in (2, 3) or not block[0].text:
        return block
    names, values = (tokens_of(line.text) for line in block[-2:])
    are_names = all(is_variable(n, context.variables) or context.is_objective(n) for n in names)
    has_variable = not context.variables.isdisjoint(map(key, names))
    if not (are_names and has_variable and len(names) == len(values) and all(map(cell_of, values))):
        return block
    text = ", ".join(f"{name} = {value}" for name, value in zip(names, values, strict=True))
    return [*block[:-2], block[-1]._replace(text=text)]


def is_row_operation(grid: Grid, context: Context) -> bool:
    """An old row, a multiple of the pivot row and their sum span a plane; a tableau spans more."""
    if grid.header and sum(context.is_objective(row.label) for row in grid.rows) == 1:
        return False  # a condensed tableau's objective row may lie in the plane of two rows
    rows = [[without_m(cell.value) for cell in row.cells if cell] for row in grid.rows]
    rows = [
        r
        for k, r in enumerate(rows)
        if any(r) and r not in rows[:k] and [-a for a in r] not in rows[:k]
    ]
    widths = set(map(len, rows))
    if len(rows) < 3 or len(widths) > 1 or not 2 <= context.constraints <= min(widths) - 3:
        return False
    for _ in range(2):
        first, *rows = rows or [[]]
        if (j := next((j for j, a in enumerate(first) if a), None)) is not None:
            rows = [
                [a - row[j] / first[j] * b for a, b in zip(row, first, strict=True)] for row in rows
            ]
        rows = [row for row in rows if any(row)]
    return not rows


def ratio_tables(grids: Sequence[Grid], context: Context) -> Iterator[Grid]:
    """One column, or two rows, copied out of the tableau before to work the ratios."""
    tableaux: list[Grid] = []
    for grid in grids:
        has_objective = any(context.is_objective(row.label) for row in grid.rows)
        before = next((t for t in reversed(tableaux) if t.line.number < grid.line.number), None)
        tableaux += [grid] if has_objective else []
        if before is None:
            continue
        width = max(len(row.cells) for row in grid.rows)
        if grid.has_ratio_row:
            is_smaller = len(before.rows) > 2 and width < len(before.rows[1].cells)
            if len(grid.rows) == 2 and is_smaller and not before.has_ratio_row:
                yield grid
            continue
        is_narrow = width <= 3 and all(row.label for row in grid.rows)
        if is_narrow and not has_objective and len(grid.rows) <= context.constraints:
            yield grid
