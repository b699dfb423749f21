"""Lines that were not read as the answer, but seem to give it with another number.

They accuse nobody, and yet the work is not called correct.
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from simplex_cli.coach.sheet.cells import Cell, is_close
from simplex_cli.coach.sheet.claims import Claims
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import key
from simplex_cli.coach.sheet.values import Claim, all_numbers, names_best, names_objective
from simplex_cli.coach.stated import OBJECTIVE, Stated, is_objective
from simplex_cli.coach.task import Task
from simplex_cli.model.numbers import Value, without_m
from simplex_cli.model.outcome import Optimal
from simplex_cli.model.problem import evaluate


def doubted_lines(
    task: Task, claims: Claims, stated: Sequence[Stated], outcome: Optimal, unread: Sequence[int]
) -> Iterator[int]:
    rows = task.problem.constraints
    values = [value for value in outcome.values.values() if value]
    known = [*values, outcome.objective, *outcome.duals.values(), *(row.rhs for row in rows)]
    known += (row.rhs - evaluate(row.terms, outcome.values) for row in rows)
    for line in claims.lines:
        if line.number in unread and _is_amiss(line, outcome, known):
            yield line.number
    yield from _second_answer(task, claims.set_aside, outcome)
    for claim in (c for c in claims.values if c.is_loose and names_best(c.line.text)):
        yield from () if _is_among(claim.values[0], known) else [claim.line.number]
    if not any(point.objective for point in stated):
        yield from _other_objective(claims, stated, outcome, unread)
    elif not stated[1:] and not stated[0].values and outcome.other is None:
        number = stated[0].line_of(OBJECTIVE)
        cells = claims.unread.get(number, ())
        yield from [number] if len(cells) >= len(values) and _missing(values, cells)[0] else ()


def _second_answer(task: Task, claims: Sequence[Claim], outcome: Optimal) -> set[int]:
    """One line with other values may be meant as the answer. Several are a list of points."""
    point = {key(name): value for name, value in outcome.values.items()}

    def differs(claim: Claim) -> bool:
        word, last = key(claim.name), claim.values[-1]
        if not (claim.is_vector or word in point):
            return is_objective(task, word) and not last.is_(outcome.objective)
        if outcome.other:
            return False
        if word in point:
            return not (claim.values[0] if claim.is_vector else last).is_(point[word])
        is_point = word in ("", "x") and len(claim.values) >= len(point)
        return is_point and not all(map(Cell.is_, claim.values, point.values()))

    lines = {claim.line.number for claim in claims if differs(claim)}
    return lines if len(lines) == 1 else set()


def _is_amiss(line: Line, outcome: Optimal, known: Sequence[Value]) -> bool:
    """Whether it has the answer's numbers but for one, or a lone other number for the optimum."""
    cells = [cell for cell in all_numbers(line.text) if cell.value]
    if len(cells) == 1 and names_best(line.text) and names_objective(line.text):
        return not _is_among(cells[0], known) and _is_near(cells[0], outcome.objective)
    answer = [value for value in (*outcome.values.values(), outcome.objective) if value]
    missing, others = _missing(answer, cells)
    is_copy = len(missing) == len(others) == 1 and len(answer) > 2 and "=" not in line.text
    if not is_copy or outcome.other is not None:
        return False
    # Only the missing value can be meant by a number that is rounded to units.
    other = others[0]
    is_known = any(other.is_(value * sign) for value in known for sign in (1, -1))
    return not (is_known or _is_among(other, missing))


def _is_near(cell: Cell, value: Fraction) -> bool:
    """A slip keeps about the size; the number of a chapter or a year does not."""
    return abs(value) / 2 < abs(without_m(cell.value)) < 2 * abs(value)


def _other_objective(
    claims: Claims, stated: Sequence[Stated], outcome: Optimal, unread: Sequence[int]
) -> list[int]:
    """Where no objective value was read: numbers with a name, or beside a word such as "profit"."""
    typed = [
        (claim.line.number, claim.values[-1])
        for claim in claims.values
        if claim.line.number in unread and claim.name.isalpha()
        if not any(claim.name in point.values for point in stated)
    ]
    about = (line.number for line in claims.lines if names_objective(line.text))
    typed += [(line, cell) for line in about for cell in claims.unread.get(line, ())]
    if any(cell.is_(outcome.objective) for _, cell in typed):
        return []
    return [line for line, cell in typed if not any(map(cell.is_, outcome.values.values()))]


def _missing(values: Sequence[Value], cells: Sequence[Cell]) -> tuple[list[Value], list[Cell]]:
    """The values that no cell has, and the cells that are left."""
    missing, rest = [], [*cells]
    for value in values:
        if (cell := next((cell for cell in rest if cell.is_(value)), None)) is None:
            missing.append(value)
        else:
            rest.remove(cell)
    return missing, rest


def _is_among(cell: Cell, known: Sequence[Value]) -> bool:
    signed = (value * sign for value in known for sign in (1, -1))
    return any(cell.is_(value) or cell.is_near(value) or is_close(cell, value) for value in signed)
