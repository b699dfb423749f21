"""Every vector that the revised method may work out for one basis."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from fractions import Fraction
from itertools import combinations, islice
from typing import NamedTuple

from simplex_cli.coach.fitting.standard_forms import Basis, Frame, priced, values
from simplex_cli.model.factors import Factors
from simplex_cli.model.numbers import ONE, ZERO, Value
from simplex_cli.model.tableau import Objective, Tableau


class Meaning(StrEnum):
    DATA = "the problem's numbers"
    VALUES = "the values"
    STEP = "the values after the step"
    OBJECTIVE = "the objective value"
    MULTIPLIERS = "the multipliers"
    REDUCED_COSTS = "the reduced costs"
    COLUMN = "the entering column"
    ROW = "a row of the tableau"
    RATIOS = "the ratios"
    SUMS = "the sums zj"
    BASIS = "the matrix B"
    INVERSE = "the inverse of B"
    ETA = "the eta matrix"


class Quantity(NamedTuple):
    meaning: Meaning
    values: Sequence[Value]


def objectives(frame: Frame) -> list[Objective]:
    return [frame.z, frame.w, frame.big_m] if frame.setup.artificials else [frame.z]


def data(frame: Frame) -> Iterator[Quantity]:
    """b, c, and the rows and columns of A and of I."""
    rows = [values(row) for row in frame.data.rows]
    vectors: list[Sequence[Value]] = [*zip(*rows, strict=True)]
    for row in (*rows, *(objective.costs for objective in objectives(frame))):
        vectors += [row[:end] for end in (len(frame.form.problem.names), frame.real, frame.width)]
    vectors += [[first, *[ZERO] * k] for first in (ZERO, ONE) for k in range(1, frame.width)]
    return (Quantity(Meaning.DATA, vector) for vector in vectors)


def quantities(frame: Frame, tableau: Tableau) -> Iterator[Quantity]:
    basis, point = tableau.basis, tableau.solution()
    real = [j for j in tableau.nonbasic if j < frame.real]
    decisions = range(len(frame.form.problem.names))
    parts = [basis, tableau.nonbasic, real, decisions, range(frame.real), range(frame.width)]

    def of(
        meaning: Meaning, row: Sequence[Value], chosen: Sequence[Sequence[int]]
    ) -> list[Quantity]:
        return [Quantity(meaning, [row[j] for j in part]) for part in chosen]

    yield from of(Meaning.VALUES, point, [basis, *parts[3:]])
    for row in tableau.rows:
        yield from of(Meaning.ROW, values(row), parts[1:])
    for row in frame.data.rows:
        yield from of(Meaning.DATA, values(row), parts[1:3])
        yield from of(Meaning.BASIS, values(row), [basis])
    for i in range(len(basis)):
        yield Quantity(Meaning.ETA, [Fraction(i == k) for k in range(len(basis))])
    for objective in objectives(frame):
        costs, reduced = objective.costs, priced(objective, tableau)
        sums = [c - d for c, d in zip(costs, reduced, strict=False)]
        yield Quantity(Meaning.OBJECTIVE, [-reduced[-1]])
        yield from of(Meaning.DATA, costs, parts[:3])
        yield from of(Meaning.REDUCED_COSTS, reduced, parts[1:])
        yield from of(Meaning.SUMS, sums, parts[1:])
        for j in (*tableau.nonbasic, -1):
            column = [tableau.entry(i, j) for i in range(len(basis))]
            yield from _topped(Meaning.VALUES if j < 0 else Meaning.COLUMN, reduced[j], column)
    # Where a row is redundant, any of those that it depends on may have been dropped.
    for rows in islice(combinations(map(values, frame.data.rows), len(basis)), 10):
        yield from _of_matrix(frame, basis, rows)
    for j in tableau.nonbasic:
        yield from _step(frame, tableau, j)


def _topped(meaning: Meaning, top: Value, column: Sequence[Value]) -> Iterator[Quantity]:
    """Some books write the objective row above B⁻¹, the values and the entering column."""
    return (Quantity(meaning, [top * sign, *column]) for sign in (1, -1))


def inverse_of(basis: Basis, rows: Sequence[Sequence[Fraction]]) -> list[list[Fraction]] | None:
    size = range(len(basis))
    factors = Factors({k: {i: rows[i][j] for i in size if rows[i][j]} for k, j in enumerate(basis)})
    if factors.unused:
        return None
    solved = [factors.solve_transposed({k: ONE}) for k in size]
    return [[row.get(i, ZERO) for i in size] for row in solved]


def _of_matrix(
    frame: Frame, basis: Basis, rows: Sequence[Sequence[Fraction]]
) -> Iterator[Quantity]:
    """The columns of A and b in these rows, B⁻¹, and the multipliers y = c_B·B⁻¹."""
    for j, column in enumerate(zip(*rows, strict=True)):
        yield Quantity(Meaning.BASIS if j in basis else Meaning.DATA, column)
    if (inverse := inverse_of(basis, rows)) is None:
        return
    columns = [*zip(*inverse, strict=True)]
    yield from (Quantity(Meaning.INVERSE, vector) for vector in (*inverse, *columns))
    for objective in objectives(frame):
        costs = [objective.costs[j] for j in basis]
        y = [sum((c * a for c, a in zip(costs, column, strict=True)), ZERO) for column in columns]
        yield Quantity(Meaning.MULTIPLIERS, y)
        for top, column in zip(y, columns, strict=True):
            yield from _topped(Meaning.INVERSE, top, column)


def _step(frame: Frame, tableau: Tableau, entering: int) -> Iterator[Quantity]:
    """What is worked out when this variable enters."""
    size = range(len(tableau.basis))
    column = [tableau.entry(i, entering) for i in size]
    yield Quantity(Meaning.COLUMN, column)
    yield Quantity(Meaning.ETA, column)  # where B itself is the product
    for width in {frame.real, frame.width}:
        yield Quantity(Meaning.COLUMN, [*column, -ONE, *[ZERO] * (width - len(column) - 1)])
    ratios = tableau.ratios(entering)
    yield Quantity(Meaning.RATIOS, [*ratios.values()])
    yield Quantity(Meaning.RATIOS, [tableau.rhs(i) / a for i, a in enumerate(column) if a])
    for row, step in ratios.items():
        yield Quantity(Meaning.ETA, [(1 if i == row else -column[i]) / column[row] for i in size])
        if step == min(ratios.values()):
            yield Quantity(Meaning.STEP, [tableau.rhs(i) - step * column[i] for i in size])
