"""Marks a sheet. Each part of it ends as right, wrong, not understood or side work.

blocks ─sheet→ grids ─fitting→ runs ─sorting→ mistakes, and then the answer
"""

from collections.abc import Sequence
from itertools import islice

from simplex_cli.analysis.duality import dual_pair
from simplex_cli.coach.findings import CellSlip, Drift, Event, Kind, Marked, Marking, Mistake
from simplex_cli.coach.marking.attempts import Attempt, Terms
from simplex_cli.coach.marking.choices import wrong_choice
from simplex_cli.coach.marking.conclusion import Conclusion, conclusion, conclusion_alone
from simplex_cli.coach.marking.sorting import Sorted, best_reading, sort
from simplex_cli.coach.marking.unchecked import unchecked_lines
from simplex_cli.coach.moves import Demands
from simplex_cli.coach.sheet.claims import Claims
from simplex_cli.coach.sheet.cuts import cut_of, cuts
from simplex_cli.coach.sheet.ending import Ending
from simplex_cli.coach.sheet.lines import lines_of
from simplex_cli.coach.sheet.rows import Grid
from simplex_cli.coach.sheet.stages import Stage
from simplex_cli.coach.task import Task
from simplex_cli.documents.blocks import Document
from simplex_cli.model.errors import InputError, NamedPlace
from simplex_cli.model.style import Style
from simplex_cli.model.tableau import Tableau

ANY_CHOICE = Demands()
_REMARKS = 3
"""Lines with numbers that a bare answer may have, beside one for each value."""


class NoWorkError(InputError):
    """A file that has nothing to mark."""


def mark(
    task: Task,
    work: Document,
    demands: Demands = ANY_CHOICE,
    style: Style | None = None,
    statement: range = range(0),
) -> Marking:
    """`statement` has the lines in which the sheet itself states the problem."""
    lines = lines_of(work)
    if statement and any(line.number >= statement.stop for line in lines if line.text):
        lines = [line for line in lines if line.number >= statement.stop]
    parts = {line.number: line.place.name for line in lines if isinstance(line.place, NamedPlace)}
    terms, ways = Terms(task, Ending(), demands, style), cuts(lines, task.context)
    found = sort(terms, next(ways))
    plain, dual = found.cut.source, _on_the_dual(terms, found)
    if not (dual and dual.understood > 1 and not dual.faults):
        found = best_reading(terms, ways, found)
    if _may_be_revised(found):
        from simplex_cli.coach.marking.revised import mark_revised

        least = 2 + 3 * found.understood + len(found.puzzles) // 2
        if revised := mark_revised(task, plain, demands, least):
            return revised._replace(parts=parts)
    if dual and len(dual.puzzles) < len(found.puzzles) and dual.understood > found.understood:
        found = dual
    return _marking(task, found, demands)._replace(parts=parts)


def _on_the_dual(terms: Terms, found: Sorted) -> Sorted | None:
    """Tried where most of the sheet fits no tableau of the problem itself."""
    task = terms.task
    if len(found.puzzles) < max(found.understood, 1) or not task.problem.constraints:
        return None
    dual = Task(dual_pair(task.problem).dual, task.naming)
    # The dual's slacks often have the names of the problem's variables.
    dual.context = dual.context._replace(variables=dual.context.variables | task.context.variables)
    cut = cut_of(found.cut.source, dual.context)
    return sort(terms._replace(task=dual), cut, with_answer=False)


def _may_be_revised(found: Sorted) -> bool:
    """A matrix of that method can pass for a small tableau, but is never as large as a full one."""
    context, width = found.task.context, len(found.task.forms[False].objective.costs)
    pages = (page for attempt in found.attempts for page in attempt.pages)
    has_tableau = any(
        len(grid.rows) > context.constraints
        and len(grid.rows[1].cells) > max(width, len(grid.rows) + 1)
        for grid, _ in found.puzzles
    )
    return not has_tableau and sum(not page.body.placing.by_position for page in pages) < 2


def _marking(task: Task, found: Sorted, demands: Demands) -> Marking:
    is_dual = found.task is not task
    pages = [page for attempt in found.attempts for page in attempt.pages]
    grids = [*(stage.grid for stage in found.stages), *(grid for grid, _ in found.puzzles)]
    positions = sorted(
        [*(grid.line.order for grid in grids), *(page.body.line.order for page in pages)]
    )
    numbers = {position: k for k, position in enumerate(positions, 1)}
    marked = [Marked(numbers[stage.grid.line.order], Event.HALFWAY) for stage in found.stages]
    for grid, puzzle in found.puzzles:
        number = numbers[grid.line.order]
        if not any(tableau.puzzle and tableau.number == number - 1 for tableau in marked):
            puzzle = puzzle._replace(expected=_expected(found.task, found.attempts, grid))
        marked.append(Marked(number, Event.NOT_UNDERSTOOD, puzzle=puzzle))
    mistakes: list[Mistake] = []
    drift: list[Drift] = []
    for attempt in found.attempts:
        own = {page.number: numbers[page.body.line.order] for page in attempt.pages}
        marking = attempt.marking
        marked += (tableau._replace(number=own[tableau.number]) for tableau in marking.tableaux)
        mistakes += (m._replace(tableau=own[m.tableau]) for m in attempt.slips if m.tableau)
        drift += (d._replace(tableau=own[d.tableau]) for d in marking.drift if d.tableau)
    if not mistakes:
        # Beside a slip in a tableau, a stage that differs from it may well be right.
        slips = (
            _stage_slip(stage, numbers[stage.grid.line.order])
            for stage in found.stages
            if stage.differences
        )
        mistakes += islice(slips, 1)
    marked.sort(key=lambda tableau: tableau.number)
    answer = _answer(task, found, marked, bool(mistakes), is_dual)
    if found.attempts and not (marked[-1].puzzle or answer.answer):
        end = found.attempts[-1].end._replace(number=marked[-1].number)
        mistakes += filter(None, [wrong_choice(found.ending.below, end, demands)])
    notation = found.attempts[-1].marking.notation if found.attempts else None
    notation = notation and notation._replace(
        is_dual=is_dual, drops_margins=found.cut.drops_margins
    )
    result = answer.marking(marked, notation, mistakes, drift)
    side_work = [*unchecked_lines(found), *(puzzle.line for _, puzzle in found.puzzles)]
    is_finished = result.is_finished and not found.puzzles
    return result._replace(side_work=side_work, is_finished=is_finished)


def _stage_slip(stage: Stage, number: int) -> CellSlip:
    i, j, cell, expected = stage.differences[0]
    place = (number, stage.grid.rows[i].line.number, f"row {i + 1}", str(j + 1))
    return CellSlip(Kind.ARITHMETIC, *place, cell.value, expected, cell.places, in_vector=True)


def _answer(
    task: Task, found: Sorted, marked: Sequence[Marked], after_slip: bool, is_dual: bool
) -> Conclusion:
    if found.attempts and not marked[-1].puzzle and not is_dual:
        end = found.attempts[-1].end
        end = end._replace(number=marked[-1].number, after_slip=after_slip or bool(found.puzzles))
        return conclusion(task, found.ending.claims, end)
    if (
        found.attempts
        or found.puzzles
        or found.side_work
        or _has_working(task, found.ending.claims)
    ):
        answer = conclusion_alone(task, found.ending.claims, after_slip)
        # Work of which no step was verified is not called correct.
        answer = answer._replace(is_finished=answer.is_finished and bool(found.attempts))
    else:
        answer = conclusion(task, found.ending.claims, None, is_whole_sheet=True)
    if answer.answer is None and not (
        found.attempts or found.puzzles or found.ending.claims.values
    ):
        hint = "Name the file with your work after the problem, or give --ask if it is on paper."
        hint += " --dual marks a dual."
        raise NoWorkError("there is no tableau and no answer here", hint=hint)
    return answer


def _has_working(task: Task, claims: Claims) -> bool:
    """Whether there are more numbers than the problem and a bare answer would need."""
    variables, rows = len(task.problem.names), task.context.constraints
    lines = {*claims.unread, *(claim.line.number for claim in claims.values)}
    numbers = sum(map(len, claims.unread.values()))
    return len(lines) > _REMARKS + variables + 2 * rows or numbers > 2 * (rows + 1) * (
        variables + 1
    )


def _expected(task: Task, attempts: Sequence[Attempt], grid: Grid) -> Tableau | None:
    """One pivot after the tableau before it, with the entry that improves most; or the first."""
    before = [g for a in attempts for g in a.tableaux if g[0] < grid.line.order]
    if not before:
        return task.first_tableau
    tableau = before[-1][1]
    candidates = [j for j in tableau.entering_candidates() if tableau.ratios(j)]
    if not candidates or tableau.negative_rows:
        return None
    column = max(candidates, key=lambda j: tableau.reduced_cost(j) * tableau.objective.sense.sign)
    ratios = tableau.ratios(column)
    return tableau.pivot(min(ratios, key=lambda row: ratios[row]), column)
