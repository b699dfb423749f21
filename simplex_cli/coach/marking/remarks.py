"""Which of the points that a sheet states are its answer, and which are only remarks."""

from collections.abc import Sequence

from simplex_cli.coach import answers
from simplex_cli.coach.findings import (
    Misreading,
)
from simplex_cli.coach.marking.stopping import End, shown_by
from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.claims import Claims
from simplex_cli.coach.sheet.statuses import Mention, Tone
from simplex_cli.coach.stated import Stated
from simplex_cli.coach.task import Task
from simplex_cli.model.numbers import ZERO, magnitude, without_m
from simplex_cli.model.outcome import Optimal, Status


def with_its_status(
    task: Task, claims: Claims, stated: Sequence[Stated], end: End | None
) -> tuple[Claims, list[Mention]]:
    """Beside a status that the work bears out, another is a remark. Gives the remarks too."""
    true = task.outcome.status
    borne_out = (true, shown_by(task, end)) if end and end.after_slip else (true,)
    mentions = [mention for mention in claims.mentions if mention.tone is not Tone.DENIED]
    has_point = any(
        point.values and (is_true(task, point) or (end and answers.reads(point, end.last)))
        for point in stated
    )
    fitting = (
        mention
        for mention in mentions
        if mention.status in borne_out and (has_point or mention.status is not Status.OPTIMAL)
        if mention.tone is Tone.PLAIN or not (claims.verdict and stated)
    )
    verdict = next(fitting, claims.verdict)
    others = [m for m in mentions if m.status not in (Status.OPTIMAL, verdict and verdict.status)]
    return claims._replace(verdict=verdict), others


def may_be_last_word(remark: Mention, claims: Claims) -> bool:
    """Whether a status that was taken for a remark could be meant as the answer."""
    if claims.verdict is None:
        return not claims.values
    return remark.tone is Tone.PLAIN and remark.line.order >= claims.verdict.line.order


def take_prices(task: Task, point: Stated, end: End | None) -> list[int]:
    """A list of shadow prices may name each by its slack. Gives the lines that it took out."""
    own = [point.line_of(name) for name in point.values if name in task.problem.names]
    prices = [
        name
        for name, cell in point.values.items()
        if end
        and name in end.columns
        and name not in task.problem.names
        and point.line_of(name) > max(own, default=0)
        and not cell.is_(end.last.values[name])
        and cell.is_(magnitude(without_m(end.tableau.reduced_cost(end.columns.index(name)))))
    ]
    for name in prices:
        del point.values[name]
    return [point.line_of(name) for name in prices]


def is_remark(task: Task, point: Stated, stated: Sequence[Stated], end: End) -> bool:
    """Beside the answer, a sheet may list the points on its way, or numbers for the slacks."""
    if answers.reads(point, end.last):
        return False
    is_about_slacks = not (point.objective or set(point.values) & set(task.problem.names))
    if is_visited(point, end) or (is_about_slacks and not point.duals and point is not stated[0]):
        return True
    if (
        point.duals
        or not point.values
        or is_true(task, point)
        or answers.integer_point(task, point)
    ):
        return False
    # Beside a right answer, only a copy of it with one slip is surely meant as the answer too.
    if not shown_by(task, end):
        return any(other.values and is_true(task, other) for other in stated[stated.index(point) :])
    wrong = sum(not cell.is_(end.last.values[name]) for name, cell in point.values.items())
    is_copy = (wrong == 1 and len(point.values) > 1) or answers.misread(
        point, end.last
    ).misreading is Misreading.SWAPPED
    return (point.is_bare or not is_copy) and any(
        other.values and answers.reads(other, end.last) for other in stated
    )


def is_visited(point: Stated, end: End) -> bool:
    """Whether it is the corner of an earlier tableau."""
    return bool(point.values) and any(answers.reads(point, last) for last in end.visited)


def is_rival(task: Task, stated: Sequence[Stated], end: End) -> bool:
    """Whether the last point, a remark, could be a second answer. One of a list is none."""
    point = stated[-1]
    is_whole = set(point.values) >= set(task.problem.names) and len(stated) < 3
    return is_whole and not is_visited(point, end)


def comes_later(task: Task, claims: Claims, stated: Sequence[Stated], end: End) -> bool:
    """Whether the values belong to steps after the last tableau, which is no end."""
    if shown_by(task, end) or claims.status not in (None, Status.OPTIMAL) or not stated:
        return False
    last, point = end.last, stated[-1]
    shown = {*last.values.values(), last.objective, -last.objective} - {ZERO}
    cells = [cell for cell in (*point.values.values(), *point.objective) if cell.value]
    is_read = answers.reads(point, last) or (cells and all(any(map(c.is_, shown)) for c in cells))
    return not is_read and not any(is_true(task, point) for point in stated)


def is_true(task: Task, point: Stated) -> bool:
    outcome = task.outcome
    if any(name in task.problem.names for name in point.values):
        return answers.optimal_point(task, point) is not None and has_enough(task, point)
    return (
        isinstance(outcome, Optimal)
        and bool(point.objective)
        and not answers.against_objective(point, [outcome.objective])
    )


def has_enough(task: Task, point: Stated) -> bool:
    """Whether the variables that are left out can all be 0."""
    whole = Stated(point.line, dict.fromkeys(task.problem.names, Cell(ZERO)) | point.values)
    return len(whole.values) == len(point.values) or answers.optimal_point(task, whole) is not None
