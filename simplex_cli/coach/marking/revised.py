"""Marks the revised simplex method.

Only the first wrong number is reported, since the later ones are computed from it.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from simplex_cli.coach.answers import Last
from simplex_cli.coach.findings import (
    CellSlip,
    Event,
    Kind,
    Marked,
    Marking,
    Mistake,
    MoveSlip,
    Notation,
    Puzzle,
)
from simplex_cli.coach.fitting.iterations import Follower, Iteration
from simplex_cli.coach.fitting.quantities import Meaning
from simplex_cli.coach.fitting.roles import Goal
from simplex_cli.coach.fitting.standard_forms import Frame, priced, with_objective_row
from simplex_cli.coach.fitting.vector_matching import Miss
from simplex_cli.coach.marking.conclusion import conclusion
from simplex_cli.coach.marking.own_tableaux import Guide
from simplex_cli.coach.marking.stopping import End
from simplex_cli.coach.moves import Demands, ending, objection
from simplex_cli.coach.sheet.cells import NAME
from simplex_cli.coach.sheet.claims import claims_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import key
from simplex_cli.coach.sheet.rows import row_of
from simplex_cli.coach.sheet.side_work import states_number
from simplex_cli.coach.sheet.vectors import REDUCED_COSTS, Figure, figures_of
from simplex_cli.coach.task import Task
from simplex_cli.model.names import split_number
from simplex_cli.model.numbers import ZERO
from simplex_cli.model.tableau import ColumnKind, Tableau

_READ_OFF = (Meaning.DATA, Meaning.VALUES, Meaning.STEP, Meaning.OBJECTIVE)
"""An answer has these too, so they are no sign of the method."""
_MISFIT = "these numbers fit no step from this basis"
_FOLLOWS = "these numbers do not fit, perhaps because of those above"


def mark_revised(task: Task, lines: Sequence[Line], demands: Demands, least: int) -> Marking | None:
    """None unless `least` of the method's vectors and bases are there."""
    lines = _before_proof(lines)
    figures = figures_of(lines, task.context)
    words = {key(word) for line in lines for word in re.findall(NAME, line.text)}
    best: tuple[Frame, list[str], list[Iteration]] | None = None
    frames = map(task.frame, task.setups) if len(figures) >= least else ()
    for frame, names in ((f, names) for f in frames for names in _namings(f, words)):
        found = Follower(frame, names).iterations(figures)
        # Artificials that the sheet never shows must not explain a slip away.
        is_unshown = found and best and set(found[0].tableau.basis) != set(frame.start or ())
        if found and (
            best is None or _unexplained(found) + bool(is_unshown) < _unexplained(best[2])
        ):
            best = frame, names, found
        if best and not _unexplained(best[2]):
            break
    if best is None:
        return None
    shown = [pair for iteration in best[2] for pair in iteration.verified]
    evidence = sum(meaning not in _READ_OFF or f.basis is not None for f, meaning in shown)
    # Basic values show the method too, once a basis is named.
    if any(f.basis is not None for f, _ in shown):
        evidence += any(f.name == "xB" for f, _ in shown)
    strange = [f for iteration in best[2] for f, miss in iteration.unexplained if not miss]
    if evidence < least + len(strange) // 3:
        return None
    frame, names, found = best
    return _marking(task, lines, demands, frame, names, Follower(frame, names).with_one_sign(found))


def _before_proof(lines: Sequence[Line]) -> Sequence[Line]:
    return lines[: next((k for k, line in enumerate(lines) if line.text[:6] == "Proof:"), None)]


def _unexplained(iterations: Sequence[Iteration]) -> int:
    return sum(len(iteration.unexplained) for iteration in iterations)


def _namings(frame: Frame, words: set[str]) -> Iterator[list[str]]:
    """Where the x's go on through slacks and artificials, they may do so row by row."""
    names = _column_names(frame, words)
    yield names
    added = [j for j, c in enumerate(frame.data.columns) if c.kind is not ColumnKind.DECISION]
    rows = {j: next(i for i, r in enumerate(frame.data.rows) if r.numerators[j]) for j in added}
    by_row = dict(zip(sorted(added, key=rows.__getitem__), sorted(added), strict=True))
    numbers = (split_number(name)[1] or 0 for name in names[: len(names) - len(added)])
    shift = max(len(frame.form.problem.names), *numbers) + 1 - min(added, default=0)
    others = [f"x{by_row[j] + shift}" if j in by_row else name for j, name in enumerate(names)]
    if others != names and words.intersection(others[j] for j in added):
        yield others


def _column_names(frame: Frame, words: set[str]) -> list[str]:
    """For the slacks and for the artificials, the usual names of which the sheet has most."""
    ours = [column.name for column in frame.data.columns]
    first = frame.real - sum(equation.slack is not None for equation in frame.form.equations)
    names = ours[:first]
    for columns, stems in (
        (range(first, frame.real), "sewt"),
        (range(frame.real, frame.width), "aRy"),
    ):
        rows = [
            next(i for i, r in enumerate(frame.data.rows, 1) if r.numerators[j]) for j in columns
        ]
        last = max(len(frame.form.problem.names), *(split_number(name)[1] or 0 for name in names))
        schemes = [[ours[j] for j in columns], [f"x{last + k}" for k, _ in enumerate(columns, 1)]]
        schemes += [[f"x{j + 1}" for j in columns], *([f"{s}{i}" for i in rows] for s in stems)]
        free = [scheme for scheme in schemes if set(scheme).isdisjoint(names)] or schemes
        names += max(free, key=lambda scheme: len(words & set(map(key, scheme))))
    return names


def _marking(
    task: Task,
    lines: Sequence[Line],
    demands: Demands,
    frame: Frame,
    names: Sequence[str],
    iterations: Sequence[Iteration],
) -> Marking:
    tableaux = [_priced(frame, iteration.tableau, names) for iteration in iterations]
    # Another optimum that is only mentioned is no iteration.
    while tableaux[1:] and ending(tableaux[-2]) and not _worked(iterations[len(tableaux) - 1]):
        tableaux.pop()
    iterations = iterations[: len(tableaux)]
    worked = [figure.line.order for iteration in iterations for figure in _worked(iteration)]
    answer = max(max(worked, default=0) + 1, iterations[-1].first.line.order)
    mistakes: list[Mistake] = [*_wrong_moves(frame, iterations, tableaux, demands)]
    marked, is_lost = [], False
    for k, iteration in enumerate(iterations):
        step = _marked(k + 1, tableaux[max(k - 1, 0)], tableaux[k], frame)
        wrong = [(f.line, miss) for f, miss in iteration.unexplained if f.line.order < answer]
        if wrong and not is_lost and (miss := wrong[0][1]):
            mistakes.append(_slip(k + 1, miss))
        elif wrong:
            puzzle = Puzzle(wrong[0][0].number, _FOLLOWS if is_lost else _MISFIT)
            step = step._replace(event=Event.NOT_UNDERSTOOD, puzzle=puzzle)
        is_lost |= bool(wrong)
        marked.append(step)
    mistakes.sort(key=lambda mistake: mistake.tableau or 0)
    end = _end(frame, iterations[-1].first.line.number, tableaux, is_lost or bool(mistakes))
    below = [line for line in _without_products(lines) if line.order >= answer]
    claims = claims_of(below, task.context.variables)
    found = conclusion(task, claims, end)
    # Whether work may stop cannot be judged in an iteration that was not understood.
    is_open = marked[-1].puzzle and any(mistake.tableau for mistake in found.mistakes)
    if is_open or (found.mistakes and any(isinstance(mistake, CellSlip) for mistake in mistakes)):
        found = found._replace(mistakes=[], answer=None)
    found = found._replace(is_finished=found.is_finished and not is_lost)
    result = found.marking(marked, Notation("revised", None, False, None, None, None), mistakes)
    above = (line for line in lines if line.order < answer)
    return result._replace(side_work=[*_unread(above, iterations)])


def _without_products(lines: Sequence[Line]) -> Iterator[Line]:
    """Right after a matrix, `(x1, x2) = (4, 6)` is the system B·x = b, and gives no values."""
    yield from lines[:1]
    for above, line in pairwise(lines):
        if not (above.number == line.number and row_of(above) and line.text.lstrip()[:1] == "("):
            yield line


def _unread(lines: Iterable[Line], iterations: Sequence[Iteration]) -> Iterator[int]:
    """The lines that state a number, and gave no figure."""
    figures = [f for one in iterations for f, _ in (*one.verified, *one.unexplained)]
    entries = (entry for f in figures for vectors in f.readings for v in vectors for entry in v)
    read = {f.line.number for f in figures} | {entry.line.number for entry in entries}
    yield from (line.number for line in lines if line.number not in read and states_number(line))
    yield from (figure.line.number for one in iterations for figure in one.side_work)


def _worked(iteration: Iteration) -> list[Figure]:
    """The figures that are more than an answer would have."""
    rows = len(iteration.tableau.basis)
    worked = [f for f, meaning in iteration.verified if meaning not in _READ_OFF]
    for figure, miss in iteration.unexplained:
        is_basic = figure.name == "xB" and len(figure.readings[0][0]) == rows
        is_step = figure.name == REDUCED_COSTS or (miss and miss.meaning not in _READ_OFF)
        worked += [figure] if is_basic or is_step else []
    return worked


def _slip(number: int, miss: Miss) -> CellSlip:
    cell, line, entry = miss.entry
    place = (number, line.number, miss.meaning.value, entry)
    return CellSlip(Kind.ARITHMETIC, *place, cell.value, miss.expected, cell.places, in_vector=True)


def _priced(frame: Frame, tableau: Tableau, names: Sequence[str]) -> Tableau:
    """In phase II, artificials do not come back."""
    columns = tuple(c._replace(name=name) for c, name in zip(tableau.columns, names, strict=True))
    tableau = replace(tableau, columns=columns)
    if tableau.positive_artificials:
        return tableau.with_objective(frame.w).priced_out()
    row = priced(frame.z, tableau)
    row[frame.real : -1] = [ZERO] * (frame.width - frame.real)
    return with_objective_row(tableau, frame.z, row)


def _wrong_moves(
    frame: Frame, iterations: Sequence[Iteration], tableaux: Sequence[Tableau], demands: Demands
) -> Iterator[MoveSlip]:
    seen: list[frozenset[int]] = []
    for k, (before, after) in enumerate(pairwise(tableaux)):
        if not k or before.objective.phase != tableaux[k - 1].objective.phase:
            demands = demands._replace(reference=before.basis)
        entered = [j for j in after.basis if j not in before.basis]
        rows = [i for i, j in enumerate(before.basis) if j not in after.basis]
        # After numbers that were not understood, a basis without a name is only a guess.
        is_guess = any(one.unexplained for one in iterations[: k + 1]) and not all(
            one.is_named for one in iterations[k : k + 2]
        )
        if is_guess or not len(entered) == len(rows) == 1:
            continue
        if frozenset(before.basis) in seen:
            demands = Demands()  # the rule has cycled, so it cannot be kept to
        seen.append(frozenset(before.basis))
        goals = (frame.w, frame.big_m) if before.artificial_rows else ()
        options = [before, *(before.with_objective(goal).priced_out() for goal in goals)]
        objections = [objection(option, rows[0], entered[0], demands) for option in options]
        if (found := objections[0]) and all(objections):
            slip = found.slip(before, 1, rows[0], entered[0], demands)
            yield slip._replace(tableau=k + 2, line=iterations[k + 1].first.line.number)


def _marked(number: int, before: Tableau, tableau: Tableau, frame: Frame) -> Marked:
    entered = tuple(tableau.columns[j].name for j in tableau.basis if j not in before.basis)
    left = tuple(tableau.columns[j].name for j in before.basis if j not in tableau.basis)
    event = {0: Event.NEW_PHASE, 1: Event.PIVOT}.get(len(entered), Event.SKIPPED)
    if number == 1:
        event = Event.SET_UP if set(tableau.basis) == set(frame.start or ()) else Event.LATER
    return Marked(number, event, entered, left)


def _end(frame: Frame, line: int, tableaux: Sequence[Tableau], after_slip: bool) -> End:
    names = [column.name for column in tableaux[-1].columns]

    def read_off(tableau: Tableau) -> Last:
        point = tableau.solution()
        values = dict(zip(names, point, strict=True)) | frame.form.point(point)
        rows = {names[j]: i for i, j in enumerate(tableau.basis, 1)}
        return Last(values, {}, frame.form.problem.objective_at(values), rows, [])

    *visited, last = map(read_off, tableaux)
    guides = [Guide(tableaux[-1], 1, Goal.Z)]
    return End(len(tableaux), line, guides, last, names, False, after_slip, True, visited=visited)
