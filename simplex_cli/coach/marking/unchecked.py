"""The lines around the tableaux that state something, and were held against nothing."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence

from simplex_cli.coach.marking.choices import chosen
from simplex_cli.coach.marking.page import Page
from simplex_cli.coach.marking.sorting import Sorted
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.side_work import states_number


def unchecked_lines(found: Sorted) -> Iterator[int]:
    """Those below the last tableau are the answer's."""
    pages = [page for attempt in found.attempts for page in attempt.pages]
    grids = [page.body.placing.grid for page in pages]
    grids += [*(stage.grid for stage in found.stages), *(grid for grid, _ in found.puzzles)]
    rows = {line.order for grid in grids for line in (grid.line, *(row.line for row in grid.rows))}
    last = max(rows, default=0)
    between = [line for line in found.cut.lines if line.order < last and line.order not in rows]
    yield from (line.number for line in found.side_work)
    yield from (line.number for line in between if states_number(line))
    yield from _other_pivots(between, pages)


def _other_pivots(lines: Sequence[Line], pages: Sequence[Page]) -> Iterator[int]:
    """Words may announce the pivot below them, or tell of the one above."""
    starts = [page.body.line.order for page in pages]
    for line in (line for line in lines if pages and line.text):
        k = bisect_right(starts, line.order) % len(pages)
        made = [page.body.exchange for page in pages[max(k - 1, 0) : k + 1]]
        for side, verb in enumerate(("leaves", "enters")):
            named = chosen([line], pages[k].names, verb)
            if named.keys() - {exchange[side] for exchange in made if exchange}:
                yield line.number
