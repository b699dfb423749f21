"""One vector or matrix of the revised method, against all that a basis has."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from itertools import takewhile
from typing import NamedTuple

from simplex_cli.coach.fitting.inverses import differences
from simplex_cli.coach.fitting.quantities import Meaning, Quantity, data, objectives, quantities
from simplex_cli.coach.fitting.standard_forms import Frame, priced
from simplex_cli.coach.sheet.arrays import Entry
from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.names import key
from simplex_cli.coach.sheet.vectors import (
    COLUMN,
    MULTIPLIERS,
    OBJECTIVE_VALUE,
    RATIOS,
    REDUCED_COSTS,
    Figure,
)
from simplex_cli.model.names import split_number
from simplex_cli.model.numbers import ZERO, Value, WithM, magnitude, without_m
from simplex_cli.model.tableau import Tableau

NAMED = {
    Meaning.VALUES: r"[xX][bB_⁺*^]*",
    Meaning.STEP: r"[xX][bB_⁺*^]*",
    Meaning.OBJECTIVE: OBJECTIVE_VALUE,
    Meaning.REDUCED_COSTS: REDUCED_COSTS,
    Meaning.RATIOS: RATIOS,
    Meaning.BASIS: "B",
    Meaning.INVERSE: r"B\^-1",
    Meaning.ETA: "E",
    Meaning.COLUMN: COLUMN,
    Meaning.MULTIPLIERS: MULTIPLIERS,
}
"""A figure with such a name can be nothing else."""
_USUAL = {Meaning.MULTIPLIERS: rf"[yλπw]|{MULTIPLIERS}"}


class Miss(NamedTuple):
    meaning: Meaning
    entry: Entry
    expected: Value
    is_in_order: bool
    """Whether the other entries also stand in the order of the basis."""

    @property
    def is_far(self) -> bool:
        """A difference of rounded products can be some units off in its last decimal."""
        cell = self.entry.cell
        return cell.places is None or magnitude(cell.value - self.expected) > 5 * cell.unit


class Matcher:
    """For one standard form, with the sheet's names for its columns."""

    def __init__(self, frame: Frame, names: Sequence[str]) -> None:
        self.frame, self.names = frame, names
        self.columns = {key(name): j for j, name in enumerate(names)}
        first = 0 if split_number(names[0])[1] == 0 else 1
        self.columns |= {str(j + first): j for j in range(frame.width)}
        # A basis may be named by its columns of A.
        numbered = {f"{stem}{j + first}": j for stem in "pa" for j in range(frame.width)}
        self.columns = numbered | self.columns
        self._known: dict[frozenset[int], list[Quantity]] = {}
        self.data = [*data(frame)]

    def owners(self, figure: Figure) -> list[int]:
        """The columns that its entries belong to, if the sheet says so."""
        keys = [key(name) for name in figure.variables]
        columns = [self.columns.get(f"x{name}", self.columns.get(name, -1)) for name in keys]
        return [] if -1 in columns else columns

    def by_owners(
        self, figure: Figure, tableau: Tableau, signs: Sequence[int] = (1, -1)
    ) -> tuple[Meaning, list[Miss]] | None:
        """What a figure with owners is, and its wrong entries."""
        if not (columns := self.owners(figure)):
            return None
        meaning = Meaning.VALUES
        rows: Sequence[Sequence[Value]] = [tableau.solution()]
        if figure.name == REDUCED_COSTS:
            meaning = Meaning.REDUCED_COSTS
            rows = [
                [d * sign for d in priced(objective, tableau)]
                for objective in objectives(self.frame)
                for sign in signs
            ]
        pairs = [*zip(figure.readings[0][0], columns, strict=True)]
        options = (
            [
                Miss(meaning, entry._replace(place=self.names[j]), row[j], True)
                for entry, j in pairs
                if not _agrees(entry.cell, row[j])
            ]
            for row in rows
        )
        return meaning, min(options, key=_distance)

    def named(self, figure: Figure) -> Tableau | None:
        basis = tuple(self.columns.get(key(name), -1) for name in figure.basis or ())
        is_whole = len(set(basis)) in (len(self.frame.data.rows), self.frame.rank)
        return self.frame.true(basis) if is_whole and -1 not in basis else None

    def quantities(self, tableau: Tableau) -> list[Quantity]:
        if (members := frozenset(tableau.basis)) not in self._known:
            own = sorted(
                quantities(self.frame, tableau), key=lambda q: q.meaning is not Meaning.DATA
            )
            self._known[members] = [*dict.fromkeys(_with_both_signs([*self.data, *own]))]
        return self._known[members]

    def allowed(self, figure: Figure, tableau: Tableau) -> list[Quantity]:
        """What a figure of its name can be."""
        entering = figure.entering and self.owners(figure._replace(variables=[figure.entering]))
        if entering and not tableau.artificial_rows:
            column = [tableau.entry(i, entering[0]) for i in range(len(tableau.basis))]
            if len(column) == len(figure.readings[0][0]):
                return [*_with_both_signs([Quantity(Meaning.COLUMN, column)])]
        meanings, known = named_as(figure, NAMED), self.quantities(tableau)
        if figure.name in ("y", "π"):
            meanings = [Meaning.MULTIPLIERS, Meaning.COLUMN, Meaning.VALUES]
        return [quantity for quantity in known if quantity.meaning in meanings or not meanings]

    def meaning(self, figure: Figure, tableau: Tableau) -> Meaning | None:
        """What the figure is in this basis, if anything."""
        if figure.basis is not None:
            named = self.named(figure)
            return Meaning.DATA if named and set(named.basis) == set(tableau.basis) else None
        if owned := self.by_owners(figure, tableau):
            return None if owned[1] else owned[0]
        if (wrong := differences(figure, self.frame, tableau.basis, _agrees)) is not None:
            return None if wrong else Meaning.INVERSE
        known = self.allowed(figure, tableau)
        may_be_part = figure.name in (REDUCED_COSTS, RATIOS)
        for vectors in figure.readings:
            meanings = [*takewhile(bool, (_meaning(v, known, may_be_part) for v in vectors))]
            if len(meanings) == len(vectors):
                return next((m for m in meanings if m is not Meaning.DATA), Meaning.DATA)
        return None

    def near_miss(self, figure: Figure, options: Sequence[Tableau]) -> Miss | None:
        """The likeliest basis comes first."""
        tableau, usual = options[0], named_as(figure, NAMED | _USUAL)
        if matrices := [
            *filter(None, (differences(figure, self.frame, o.basis, _agrees) for o in options))
        ]:
            fewest = min(matrices, key=len)
            is_near = len(fewest) < max(len(tableau.basis), 2)
            return Miss(Meaning.INVERSE, *fewest[0], True) if is_near else None
        for option in options:
            known = self.allowed(figure, option)
            for vectors in figure.readings:
                wrong = [vector for vector in vectors if not _meaning(vector, known, False)]
                entries = [entry for vector in vectors for entry in vector]
                misses = [*_misses(wrong[0], known)] if len(wrong) == 1 else []
                misses = [miss for miss in misses if miss.is_in_order] or misses
                misses = [miss for miss in misses if miss.meaning in usual] or [
                    miss for miss in misses if _is_vouched_for(miss, entries, len(vectors))
                ]
                # A vector may be written with the zeros of the other variables, or without them.
                misses = [miss for miss in misses if miss.expected] or misses
                misses = [miss for miss in misses if miss.meaning is not Meaning.STEP] or misses
                if len({miss[1:3] for miss in misses}) == 1:
                    return misses[0]
        return None


def _distance(misses: Sequence[Miss]) -> tuple[int, Fraction]:
    return len(misses), sum((abs(without_m(m.entry.cell.value - m.expected)) for m in misses), ZERO)


def named_as(figure: Figure, names: dict[Meaning, str]) -> list[Meaning]:
    return [meaning for meaning, name in names.items() if re.fullmatch(name, figure.name)]


def _agrees(cell: Cell, exact: Value) -> bool:
    """A decimal may be a unit or 0.2% off, and in long computations 83 may stand for 83.33."""
    typed = cell.value
    if isinstance(typed, WithM) or isinstance(exact, WithM):
        return type(typed) is type(exact) and cell.is_(exact)
    top, bottom = exact.as_integer_ratio()
    error = abs(typed.numerator * bottom - top * typed.denominator)
    one = typed.denominator * bottom
    if not error or (cell.other is not None and cell.other == exact):
        return True
    if cell.places is not None:
        is_near = error * 10**cell.places <= one or error * 500 <= abs(top) * typed.denominator
        return is_near and bool(10**cell.places % bottom)
    return bottom > 2 and abs(top) > 20 * bottom and typed.denominator == 1 and 2 * error <= one


def left_over(
    vector: Sequence[Entry], values: Iterable[Value], most: int
) -> tuple[list[Entry], list[Value]]:
    """Books order a basis in many ways, so the order of the entries does not count."""
    entries, rest = [], [*values]
    for entry in vector:
        k = next((k for k, value in enumerate(rest) if _agrees(entry.cell, value)), None)
        if k is not None:
            del rest[k]
            continue
        entries.append(entry)
        if len(entries) > most:
            break
    return entries, rest


def _with_both_signs(known: Iterable[Quantity]) -> Iterator[Quantity]:
    for meaning, values in known:
        yield Quantity(meaning, tuple(values))
        if meaning not in (Meaning.VALUES, Meaning.STEP, Meaning.RATIOS):
            yield Quantity(meaning, tuple(-value for value in values))


def _meaning(vector: Sequence[Entry], known: list[Quantity], may_be_part: bool) -> Meaning | None:
    fitting = (
        quantity.meaning
        for quantity in known
        if len(quantity.values) == len(vector) or may_be_part
        if not left_over(vector, quantity.values, 0)[0]
        if quantity.meaning is not Meaning.MULTIPLIERS or agrees_in_order(vector, quantity.values)
    )
    return next(fitting, None)


def agrees_in_order(vector: Sequence[Entry], values: Sequence[Value]) -> bool:
    """Multipliers follow the constraints, however the basis is ordered."""
    return all(_agrees(entry.cell, value) for entry, value in zip(vector, values, strict=False))


def _misses(vector: Sequence[Entry], known: list[Quantity]) -> Iterator[Miss]:
    for meaning, values in (quantity for quantity in known if len(quantity.values) == len(vector)):
        entries, rest = left_over(vector, values, 1)
        if len(entries) != 1:
            continue
        pairs = [(e, v) for e, v in zip(vector, values, strict=True) if not _agrees(e.cell, v)]
        entry, expected = (entries[0], rest[0]) if pairs[1:] else pairs[0]
        # Where only zeros fit, either sign does: that of the typed number is meant.
        has_sign = any(other.cell.value for other in vector if other is not entry)
        if has_sign or without_m(expected) * without_m(entry.cell.value) >= 0:
            yield Miss(meaning, entry, expected, not pairs[1:])


def _is_vouched_for(miss: Miss, entries: Sequence[Entry], vectors: int) -> bool:
    """0 and 1 fit by chance more often than other numbers, and the problem's own numbers do too."""
    others = [entry.cell.value for entry in entries if entry != miss.entry]
    if isinstance(miss.expected, WithM) and not any(isinstance(v, WithM) for v in others):
        return False
    if vectors > 1:
        return True
    return miss.meaning is not Meaning.DATA and sum(1 + (v not in (0, 1, -1)) for v in others) > 3
