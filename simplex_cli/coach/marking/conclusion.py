"""The answer of a sheet, against its last tableau and against the truth."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from simplex_cli.coach import answers
from simplex_cli.coach.answers import Last
from simplex_cli.coach.findings import (
    AnswerMark,
    AnswerSlip,
    Drift,
    Marked,
    Marking,
    Misreading,
    Mistake,
    Notation,
)
from simplex_cli.coach.marking.commentary import without_commentary
from simplex_cli.coach.marking.doubts import doubted_lines
from simplex_cli.coach.marking.multipliers import against_duals
from simplex_cli.coach.marking.remarks import (
    comes_later,
    has_enough,
    is_remark,
    is_rival,
    is_true,
    may_be_last_word,
    take_prices,
    with_its_status,
)
from simplex_cli.coach.marking.stopping import End, shown_by, stopped_early
from simplex_cli.coach.sheet.claims import Claims
from simplex_cli.coach.sheet.statuses import Tone
from simplex_cli.coach.stated import OBJECTIVE, Stated, stated_of
from simplex_cli.coach.task import Task
from simplex_cli.model.numbers import Value, without_m
from simplex_cli.model.outcome import Optimal, Status


class Conclusion(NamedTuple):
    mistakes: list[Mistake]
    drift: list[Drift]
    ending: Status | None
    answer: AnswerMark | None
    is_finished: bool
    unread: Sequence[int] = ()
    read: Sequence[str] = ()
    doubted: Sequence[int] = ()

    def marking(
        self,
        tableaux: list[Marked],
        notation: Notation | None,
        mistakes: Sequence[Mistake] = (),
        drift: Sequence[Drift] = (),
    ) -> Marking:
        """With what was found in the tableaux."""
        return Marking(
            tableaux,
            [*mistakes, *self.mistakes],
            [*drift, *self.drift],
            notation,
            self.ending,
            self.answer,
            self.is_finished
            and not self.doubted
            and not any(tableau.has_blanks for tableau in tableaux),
            self.unread,
            self.read,
            doubted=sorted({*self.doubted}),
        )


def conclusion(
    task: Task, claims: Claims, end: End | None, is_whole_sheet: bool = False
) -> Conclusion:
    is_ending = bool(shown_by(task, end)) if end else is_whole_sheet
    columns = end.columns if end else ()
    stated, unread = stated_of(
        task, claims.values, columns, is_whole_sheet, is_ending or claims.status is not None
    )
    if end and (kept := without_commentary(task, claims, stated, end)) != claims:
        claims = kept
        stated, unread = stated_of(task, claims.values, columns, is_whole_sheet)
    claims, set_aside = with_its_status(task, claims, stated, end)
    unread += (mention.line.number for mention in set_aside)
    if end and comes_later(task, claims, stated, end):
        return conclusion_alone(task, claims, end.after_slip)
    for point in stated if end else ():
        unread += take_prices(task, point, end)
    doubted = [mention.line.number for mention in set_aside if may_be_last_word(mention, claims)]
    if end and stated[1:]:
        remarks = [point for point in stated if is_remark(task, point, stated, end)]
        if len(remarks) < len(stated):
            unread += (line for point in remarks for line in point.lines.values())
            doubted += [stated[-1].line] * (stated[-1] in remarks and is_rival(task, stated, end))
            stated = [point for point in stated if point not in remarks]
    result = _judged(task, claims, stated, end)
    if result.mistakes and task.integer_problem:
        result = _with_integers(task, claims, stated, end) or result
    read = [name for point in stated for name in point.values]
    read += [task.forms[False].objective.name for point in stated if point.objective]
    if claims.status in (Status.INFEASIBLE, Status.UNBOUNDED):
        read.clear()
        others = (point for point in stated if not (end and answers.reads(point, end.last)))
        unread += (line for point in others for line in point.lines.values())
    result = result._replace(
        unread=sorted({*unread, *claims.unread}), read=[*dict.fromkeys(read)], doubted=doubted
    )
    outcome = task.outcome
    denials = [m for m in claims.mentions if m.tone is Tone.DENIED and m.status is outcome.status]
    if denials and claims.status is None and result.ending is outcome.status:
        slip = AnswerSlip(denials[0].line.number, Misreading.DENIAL)
        return result._replace(mistakes=[*result.mistakes, slip], answer=AnswerMark.WRONG)
    if result.answer is AnswerMark.INTEGER or result.mistakes or not isinstance(outcome, Optimal):
        return result
    is_sound = not (end and end.after_slip)
    if claims.unique and is_sound and claims.unique[0] != (outcome.other is None):
        slip = AnswerSlip(claims.unique[1], Misreading.UNIQUENESS)
        return result._replace(mistakes=[slip], answer=AnswerMark.WRONG)
    doubted += doubted_lines(task, claims, stated, outcome, result.unread) if is_sound else ()
    return result._replace(doubted=doubted)


def conclusion_alone(task: Task, claims: Claims, after_slip: bool) -> Conclusion:
    """After work that was not followed to its end, where earlier points may only be steps."""
    stated, unread = stated_of(task, claims.values, ())
    start = min(stated[-1].lines.values()) if stated else 0
    earlier = [claim.line.number for claim in claims.values if claim.line.number < start]
    last = [claim for claim in claims.values if claim.line.number >= start]
    result = conclusion(task, claims._replace(values=last), None)
    is_given = any(point.values and is_true(task, point) for point in stated[:-1])
    is_final = claims.status is not None and not (
        after_slip or is_given or claims.goes_on >= start > 0
    )
    if result.mistakes and not is_final:
        lines = [mistake.line for mistake in result.mistakes]
        result = Conclusion([], [], None, None, False, [*result.unread, *lines])
    steps = [point for point in stated[:-1] if set(point.values) >= set(task.problem.names)]
    slips = filter(None, (answers.against_point(task, point) for point in steps))
    is_sound = all(slip.misreading is not Misreading.BREAKS for slip in slips)
    return result._replace(
        unread=sorted({*result.unread, *unread, *earlier}),
        is_finished=result.is_finished and is_sound,
    )


def _with_integers(
    task: Task, claims: Claims, stated: Sequence[Stated], end: End | None
) -> Conclusion | None:
    """The answer may be that of the integer problem, beside that of its relaxation."""
    shown = shown_by(task, end) if end else None
    if claims.status is Status.INFEASIBLE and task.integer_answer.status is Status.INFEASIBLE:
        return Conclusion([], [], shown, AnswerMark.INTEGER, True)
    rest = [point for point in stated if not answers.is_integer_optimum(task, point)]
    if len(rest) == len(stated) or claims.status not in (None, Status.OPTIMAL):
        return None
    result = _judged(task, claims._replace(verdict=None), rest, end)
    return (
        result if result.mistakes else result._replace(answer=AnswerMark.INTEGER, is_finished=True)
    )


def _judged(task: Task, claims: Claims, stated: Sequence[Stated], end: End | None) -> Conclusion:
    shown, status = shown_by(task, end) if end else None, claims.status
    if status is Status.INFEASIBLE or status is Status.UNBOUNDED:
        assert claims.verdict is not None
        return _without_optimum(task, status, claims.verdict.line.number, end, shown)
    if not stated and (status is None or end is None or claims.goes_on):
        return Conclusion([], [], shown, None, shown is not None)
    result = Conclusion([], [], shown, AnswerMark.RIGHT, True)
    if end and shown is not Status.OPTIMAL:
        tableau = end.tableau
        is_reading = all(answers.reads(point, end.last) for point in stated)
        if any(is_true(task, point) and not _takes_corner(task, point, end) for point in stated):
            result = result if end.after_slip else result._replace(answer=AnswerMark.UNSHOWN)
        elif is_reading and (claims.goes_on or (status is None and (end.reads_each or shown))):
            return Conclusion([], [], shown, None, shown is not None)
        # After a slip, a negative value beside an optimal objective row is no new mistake.
        elif not (end.after_slip and tableau.negative_rows and not tableau.entering_candidates()):
            result = result._replace(mistakes=[stopped_early(end)], answer=AnswerMark.PREMATURE)
    has_several = isinstance(task.outcome, Optimal) and task.outcome.other is not None
    is_read = end and has_several and any(answers.reads(p, end.last) for p in stated if p.values)
    for point in stated:
        # A second optimum, or an integer one, is not meant to be read from the last tableau.
        is_apart = bool(is_read or answers.integer_point(task, point))
        result = _with_point(task, point, end, result, is_apart)
    return result._replace(answer=result.answer if stated else None)


def _takes_corner(task: Task, point: Stated, end: End) -> bool:
    """Whether a wrong objective value comes from a row that was not priced out."""
    true, corner = task.problem.objective_at(end.last.values), end.last.objective
    return end.is_unpriced and true != corner and any(c.is_(corner) for c in point.objective)


def _without_optimum(
    task: Task, status: Status, line: int, end: End | None, shown: Status | None
) -> Conclusion:
    mistakes: list[Mistake] = []
    if status is task.outcome.status:
        is_unshown = end and not end.after_slip and shown is not status
        mark = AnswerMark.UNSHOWN if is_unshown else AnswerMark.RIGHT
    elif shown is status or (end and end.after_slip and _own_row_shows(end, status)):
        mark = AnswerMark.CARRIED
    elif end and status is Status.INFEASIBLE and not shown and end.tableau.positive_artificials:
        mistakes, mark = [stopped_early(end)], AnswerMark.PREMATURE
    else:
        mistakes, mark = [AnswerSlip(line, Misreading.STATUS, (status.value,))], AnswerMark.WRONG
    return Conclusion(mistakes, [], shown, mark, True)


def _own_row_shows(end: End, status: Status) -> bool:
    """After a slip the student goes by their own objective row, whatever the other rows say."""
    candidates = end.tableau.entering_candidates()
    if status is Status.UNBOUNDED:
        return not all(map(end.tableau.ratios, candidates))
    return bool(end.tableau.positive_artificials) and not candidates


def _with_point(
    task: Task, point: Stated, end: End | None, result: Conclusion, is_apart: bool
) -> Conclusion:
    outcome, problem = task.outcome, task.problem
    last, after_slip = (end.last, end.after_slip) if end else (None, False)
    has_values = any(name in problem.names for name in point.values)
    best = answers.optimal_point(task, point) if has_values else None
    right: list[Value] = [outcome.objective] if isinstance(outcome, Optimal) else []
    slips: list[AnswerSlip | None] = []
    is_carried = False
    if last and answers.reads(point, last):
        if best is None and (has_values or not is_true(task, point)):
            right = [last.objective, problem.objective_at(last.values), *right]
            is_carried = after_slip and bool(has_values or point.objective)
        elif result.mistakes or after_slip:
            is_carried = after_slip and bool(right and answers.against_objective(point, right))
            right.append(last.objective)
        if is_carried and not result.mistakes:
            result = result._replace(answer=AnswerMark.CARRIED)
        if last.objective in right:
            right.append(last.typed.get(OBJECTIVE, last.objective))
    elif last and (
        (best is None and not (is_apart and has_values))
        or _is_about_the_tableau(point, last, problem.names)
    ):
        slips.append(answers.misread(point, last))
        right = [last.objective, *right]
    elif best is not None:
        result.drift.extend(answers.drift_in(point, best))
        if not has_enough(task, point):
            result = result._replace(
                answer=AnswerMark.PARTIAL, is_finished=result.ending is not None
            )
    elif has_values:
        slips.append(answers.against_point(task, point))
    elif not right:
        slips.append(AnswerSlip(point.line, Misreading.STATUS, ("optimal",)))
    # Whoever doubts their own result may name the one that they expected.
    if is_carried and (own := [cell for cell in point.objective if any(map(cell.is_, right))]):
        point = replace(point, objective=own)
    if right and not any(slips):
        slips.append(answers.against_objective(point, right))
    elif right and last:
        given = {
            n: without_m(point.values[n].value) if n in point.values else last.values[n]
            for n in problem.names
        }
        slips.append(answers.against_objective(point, [*right, problem.objective_at(given)]))
    if point.duals and (right or not any(slips)):
        carried = last if after_slip or result.mistakes else None
        slips.append(against_duals(task, point, carried, bool(end and end.is_negated)))
    result.mistakes.extend(filter(None, slips))
    return result._replace(answer=AnswerMark.WRONG) if any(slips) else result


def _is_about_the_tableau(point: Stated, last: Last, names: Sequence[str]) -> bool:
    """The variables are as the tableau has them, so a slack must be so too."""
    own = Stated(point.line, {name: cell for name, cell in point.values.items() if name in names})
    return len(own.values) == len(names) and answers.reads(own, last)
