"""A pivot that is written in stages, with one matrix for each row operation."""

import re
from collections.abc import Sequence
from itertools import zip_longest
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import NAME, Cell
from simplex_cli.coach.sheet.rows import Grid, TypedRow
from simplex_cli.model.numbers import Value, without_m


class Difference(NamedTuple):
    """An entry in which a row of a stage differs from that row in the tableau before or after."""

    row: int
    column: int
    found: Cell
    other: Value


class Stage(NamedTuple):
    grid: Grid
    differences: Sequence[Difference] = ()


def without_stages(grids: Sequence[Grid], constraints: int) -> tuple[list[Grid], list[Stage]]:
    """The grids that are left, and the stages. A row keeps the line in which it was worked out.

    A stage has only rows of the tableaux before and after it.
    """
    small = [grid for grid in grids if len(grid.rows) <= constraints and grid.notation == "tableau"]
    grids = [grid for grid in grids if len(grid.rows) > constraints or grid.notation != "tableau"]
    kept: list[Grid] = []
    stages: list[Stage] = []
    waiting: list[Grid] = []
    for grid, following in zip_longest(grids, grids[1:]):
        is_back = kept[1:] and _is_same(grid, kept[-2]) and not _is_same(grid, kept[-1])
        if is_back and following and _is_same(following, kept[-1]):
            continue  # a look back at the tableau before
        is_relabelled = kept and _is_relabelled(grid, kept[-1])
        if following and (is_relabelled or _is_half_substituted(grid, following)):
            stages.append(Stage(grid))
            continue
        if (
            kept
            and _is_like(grid, kept[-1])
            and (waiting or not _is_same(grid, kept[-1]))
            and (_has_lost_a_unit(grid, kept[-1], constraints) or _is_scaled(grid, kept[-1]))
        ):
            waiting.append(grid)
            continue
        if waiting and (found := _as_stages(kept[-1], waiting, grid)):
            stages += found
            rows = [_first_written(grid, i, waiting) for i in range(len(grid.rows))]
            grid = grid._replace(rows=rows, start=grid.line)
        else:
            kept += waiting
        kept.append(grid)
        waiting = []
    return sorted(kept + waiting + small, key=lambda grid: grid.line.order), stages


def _is_half_substituted(grid: Grid, following: Grid) -> bool:
    """A dictionary with a basic variable still on the right, which the next one no longer has."""
    labels = [[row.label for row in g.rows] for g in (grid, following)]
    if grid.notation != "dictionary" or not grid.header or labels[0] != labels[1]:
        return False
    columns = (j for j, name in enumerate(grid.header) if name in labels[0])
    return any(sum(bool(c.value) for row in grid.rows if (c := row.cells[j])) > 1 for j in columns)


def _is_relabelled(grid: Grid, before: Grid) -> bool:
    """The entering variable may be written beside its row before any number is changed."""
    if grid.header != before.header and not (grid.header and before.header):
        return False
    cells = [[row.cells for row in g.rows] for g in (grid, before)]
    pairs = zip(grid.rows, before.rows, strict=False)
    labels = [new.label or "" for new, old in pairs if new.label != old.label]
    return cells[0] == cells[1] and len(labels) == 1 and bool(re.fullmatch(NAME, labels[0]))


def _is_same(first: Grid, second: Grid) -> bool:
    return [row[:2] for row in first.rows] == [row[:2] for row in second.rows]


def _is_scaled(grid: Grid, before: Grid) -> bool:
    pairs = [(a.cells, b.cells) for a, b in zip(grid.rows, before.rows, strict=True)]
    return any(a != b for a, b in pairs) and all(_is_multiple(a, b) for a, b in pairs)


def _is_like(first: Grid, second: Grid) -> bool:
    lengths = [[len(row.cells) for row in grid.rows] for grid in (first, second)]
    return first.notation == second.notation == "tableau" and lengths[0] == lengths[1]


def _has_lost_a_unit(grid: Grid, before: Grid, constraints: int) -> bool:
    """Halfway through a pivot, the pivot row has no column to itself. The objective may have z."""
    return len(_with_own_column(grid)) < max(constraints, len(_with_own_column(before)))


def _with_own_column(grid: Grid) -> set[int]:
    columns = [*zip(*(row.cells for row in grid.rows), strict=False)]
    rows = [[i for i, cell in enumerate(column) if cell and cell.value] for column in columns]
    return {filled[0] for filled in rows if len(filled) == 1}


def _as_stages(before: Grid, grids: Sequence[Grid], after: Grid) -> list[Stage] | None:
    """None unless they are stages, with at most one entry amiss in a row."""
    if not _is_like(before, after) or _is_scaled(after, before):
        return None
    stages = []
    for grid in grids:
        differences = []
        for i, (row, old, new) in enumerate(zip(grid.rows, before.rows, after.rows, strict=True)):
            if _is_multiple(row.cells, old.cells) or _is_multiple(row.cells, new.cells):
                continue
            near = [found for other in (old, new) if len(found := _differences(i, row, other)) == 1]
            if not near or len(row.cells) < 5:
                return None
            differences += near[0]
        stages.append(Stage(grid, differences))
    places = {(d.row, d.column) for stage in stages for d in stage.differences}
    return stages if len(places) < 2 else None


def _differences(i: int, row: TypedRow, other: TypedRow) -> list[Difference]:
    pairs = enumerate(zip(row.cells, other.cells, strict=True))
    return [Difference(i, j, a, b.value) for j, (a, b) in pairs if a and b and not a.is_(b.value)]


def _is_multiple(first: Sequence[Cell | None], second: Sequence[Cell | None]) -> bool:
    if first == second:
        return True
    pairs = [(a, b) for a, b in zip(first, second, strict=True) if a and b]
    exact = [(a, b) for a, b in pairs if a.places is None and b.places is None]
    factors = (
        without_m(b.value) / without_m(a.value) for a, b in exact + pairs if without_m(a.value)
    )
    factor = next(factors, None)
    return bool(factor) and all(
        b.is_(a.value * factor) or a.is_(b.value / factor) for a, b in pairs if factor
    )


def _first_written(grid: Grid, i: int, stages: Sequence[Grid]) -> TypedRow:
    row = grid.rows[i]
    first = next((stage.rows[i] for stage in stages if stage.rows[i].cells == row.cells), row)
    return row._replace(line=first.line)
