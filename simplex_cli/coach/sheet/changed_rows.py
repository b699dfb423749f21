"""Pivots of which a sheet gives only the new rows, as vectors among its sentences."""

from collections.abc import Iterator, Sequence

from simplex_cli.coach.sheet.arrays import Formula, with_lists
from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context
from simplex_cli.coach.sheet.rows import Grid, TypedRow
from simplex_cli.model.numbers import Value, without_m

_Found = dict[int, tuple[int, int]]
"""For each row that changes: how many of its entries are amiss, and which vector it is."""


def tableaux_from_rows(last: Grid, below: Sequence[Line], context: Context) -> Iterator[Grid]:
    """The tableaux that follow `last`, for as long as every row that changes is there."""
    width = max(len(row.cells) for row in last.rows)
    vectors = (a.rows[0] for line in below for a in with_lists(Formula(line)).arrays if a.rows)
    rows = [TypedRow(None, [entry.cell for entry in v], v[0].line) for v in vectors]
    rows = [row for row in rows if len(row.cells) == width > 3]
    is_whole = all(len(row.cells) == width and all(row.cells) for row in last.rows)
    while is_whole and rows[1:] and last.notation == "tableau":
        table = [[cell.value for cell in row.cells if cell] for row in last.rows]
        pivots = ((i, j) for i, row in enumerate(table) for j, a in enumerate(row) if without_m(a))
        options = [found for pivot in pivots if (found := _new_rows(table, *pivot, rows))]
        if not options:
            return
        found = min(
            options,
            key=lambda one: (max(k for _, k in one.values()), sum(n for n, _ in one.values())),
        )
        labels = [row.label if context.is_objective(row.label) else None for row in last.rows]
        new = [rows[found[i][1]] if i in found else row for i, row in enumerate(last.rows)]
        used = [k for _, k in found.values()]
        last = last._replace(
            rows=[
                row._replace(label=label, cost=None, ratio=None)
                for row, label in zip(new, labels, strict=True)
            ],
            start=rows[min(used)].line,
            aside=(),
        )
        rows = rows[max(used) + 1 :]
        yield last


def _new_rows(table: list[list[Value]], i: int, j: int, rows: Sequence[TypedRow]) -> _Found | None:
    """None unless the pivot changes several rows, and they are all there, with one slip at most."""
    if any(without_m(a) != a for a in table[i]):
        return None
    unit = [without_m(a) / without_m(table[i][j]) for a in table[i]]
    found = {}
    for k, old in enumerate(table):
        new = unit if k == i else [a - old[j] * b for a, b in zip(old, unit, strict=True)]
        if new != old:
            found[k] = min((_amiss(row.cells, new), n) for n, row in enumerate(rows))
    is_there = sum(count for count, _ in found.values()) < 2
    return found if is_there and len({n for _, n in found.values()}) == len(found) > 1 else None


def _amiss(cells: Sequence[Cell | None], values: Sequence[Value]) -> int:
    return sum(not (cell and cell.is_(value)) for cell, value in zip(cells, values, strict=True))
