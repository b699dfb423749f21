"""Sorts a sheet's grids into tableaux, stages of a pivot, side work and what is not understood."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_cli.coach.findings import Puzzle
from simplex_cli.coach.fitting.runs import Run, Runs
from simplex_cli.coach.marking.attempts import Attempt, Terms, best_attempt
from simplex_cli.coach.marking.stopping import shown_by
from simplex_cli.coach.marking.understanding import (
    MISFIT,
    is_data,
    is_side_work,
    puzzle_of,
    reason_against,
    stray_rows,
)
from simplex_cli.coach.sheet.changed_rows import tableaux_from_rows
from simplex_cli.coach.sheet.cuts import Cut
from simplex_cli.coach.sheet.ending import Ending, ending_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.rows import Grid
from simplex_cli.coach.sheet.stages import Stage, without_stages
from simplex_cli.coach.task import Task

_MARGIN_SLIPS = 2
"""So many may be real. More show that the margin was misread."""
_NEW_STARTS = 3
"""So often the whole sheet is read anew, since each time costs a whole search."""


class Sorted(NamedTuple):
    task: Task
    """The problem that the tableaux belong to."""
    attempts: list[Attempt]
    stages: list[Stage]
    puzzles: list[tuple[Grid, Puzzle]]
    side_work: list[Line]
    ending: Ending
    cut: Cut

    @property
    def understood(self) -> int:
        return sum(len(attempt.pages) for attempt in self.attempts)

    @property
    def faults(self) -> int:
        """What speaks against this reading."""
        slips = sum(len(attempt.slips) for attempt in self.attempts)
        return slips + 3 * len(self.puzzles) + 9 * (not self.attempts)


def best_reading(terms: Terms, cuts: Iterator[Cut], best: Sorted | None = None) -> Sorted:
    """`best` is that of the first cut, if it has been taken already."""
    best = best or sort(terms, next(cuts))
    tried = [_numbers(best.cut)]
    for cut in cuts if best.faults else ():
        if best.faults <= (_MARGIN_SLIPS if cut.drops_margins else 0):
            break
        if (numbers := _numbers(cut)) not in tried:
            tried.append(numbers)
            best = other if _is_better(other := sort(terms, cut), best) else best
    return best


def _numbers(cut: Cut) -> object:
    return [
        (bool(grid.header), [(r.label, r.cells, r.cost, r.ratio) for r in grid.rows])
        for grid in cut.grids
    ]


def _is_better(other: Sorted, best: Sorted) -> bool:
    """Fewer faults must not come from seeing less: fewer tableaux, or no slip in a margin."""
    sees_less = other.cut.drops_margins and not best.cut.drops_margins
    lead = _MARGIN_SLIPS if sees_less and other.understood == best.understood else 0
    return other.understood >= best.understood and other.faults + lead < best.faults


def sort(terms: Terms, cut: Cut, with_answer: bool = True) -> Sorted:
    """Each round takes out what no reading explains, until all that is left is explained."""
    task, context = terms.task, terms.task.context
    grids, stages = without_stages(cut.grids, context.constraints)
    reasons: dict[int, str] = {}
    search = Runs(task)
    known: dict[tuple[int, bool], Attempt | None] = {}
    is_extended = False
    while True:
        runs, others = search.of([grid for k, grid in enumerate(grids) if k not in reasons])
        failed = [(grid, None) for grid in others] + [(grids[k], why) for k, why in reasons.items()]
        judged = [(grid, puzzle_of(task, grid, reason)) for grid, reason in failed]
        puzzles = [(grid, puzzle) for grid, puzzle in judged if puzzle]
        kept = [grid for run in runs for grid in run.grids]
        side_work = [row.line for grid, puzzle in judged if not puzzle for row in grid.rows]
        side_work += [*cut.side_work, *(line for grid in kept for line in grid.aside)]
        tableaux = sorted([*kept, *(grid for grid, _ in puzzles)], key=lambda g: g.line.order)
        ending = ending_of(cut.lines, tableaux, side_work, context)
        attempts = []
        for run in runs:
            is_last = with_answer and run.grids[-1] is tableaux[-1]
            if (mark := (id(run.paths), is_last)) not in known:
                known[mark] = best_attempt(terms._replace(ending=ending) if is_last else terms, run)
            attempts.append(known[mark])
        if _set_aside(task, grids, runs, attempts, reasons):
            continue
        last = not is_extended and kept and kept[-1] is tableaux[-1] and attempts[-1]
        if not last or shown_by(task, last.end):
            break
        is_extended = True
        if not (more := [*tableaux_from_rows(kept[-1], ending.below, context)]):
            break
        grids += more
    bodies = [page.body for attempt in attempts if attempt for page in attempt.pages]
    between = [grid for grid, _ in puzzles if is_side_work(grid, bodies)]
    side_work += (row.line for grid in between for row in grid.rows)
    puzzles = sorted((p for p in puzzles if p[0] not in between), key=lambda p: p[0].line.order)
    return Sorted(task, [*filter(None, attempts)], stages, puzzles, side_work, ending, cut)


def _set_aside(
    task: Task,
    grids: list[Grid],
    runs: Sequence[Run],
    attempts: Sequence[Attempt | None],
    reasons: dict[int, str],
) -> bool:
    """Takes out what no reading explains, and tells whether there was any."""
    index = {row.line.order: k for k, grid in enumerate(grids) for row in grid.rows}
    index |= {grid.line.order: k for k, grid in enumerate(grids)}
    before = len(reasons), sum(len(grid.rows) for grid in grids)
    for run, attempt in zip(runs, attempts, strict=True):
        if attempt is None:
            longest = max(run.grids, key=lambda grid: len(grid.rows))
            reasons[index[longest.line.order]] = "it has too many objective rows"
            continue
        # Slips in a first tableau that nothing follows from are too little evidence.
        is_lone = not run.grids[1:] and run is not runs[-1] and is_data(task, run.grids[0])
        for page in attempt.pages:
            k = index[page.body.line.order]
            if strays := [row.line for row in stray_rows(page)]:
                rows = [row for row in grids[k].rows if row.line not in strays]
                grids[k] = grids[k]._replace(rows=rows, aside=(*grids[k].aside, *strays))
            elif reason := reason_against(page) or (is_lone and attempt.slips and MISFIT):
                reasons[k] = reason
                # The first tableau settles the columns, so the others are read anew without it.
                if page.number == 1 and len(reasons) < _NEW_STARTS:
                    break
    return before != (len(reasons), sum(len(grid.rows) for grid in grids))
