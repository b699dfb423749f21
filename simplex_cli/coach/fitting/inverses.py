"""A typed B⁻¹ beside the true one. Its rows may stand in any order, but not its columns."""

from collections.abc import Callable, Sequence
from fractions import Fraction
from itertools import islice, product

from simplex_cli.coach.fitting.quantities import inverse_of
from simplex_cli.coach.fitting.standard_forms import Basis, Frame, values
from simplex_cli.coach.sheet.arrays import Entry
from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.vectors import INVERSE, Figure
from simplex_cli.model.problem import Relation

Difference = tuple[Entry, Fraction]
Agrees = Callable[[Cell, Fraction], bool]


def differences(
    figure: Figure, frame: Frame, basis: Basis, agrees: Agrees
) -> list[Difference] | None:
    """None if the figure is no B⁻¹ of the usual size."""
    size = len(basis)
    rows = figure.readings[1] if figure.name == INVERSE and figure.readings[1:] else ()
    if not len(rows) == size == len(frame.data.rows) or any(len(row) != size for row in rows):
        return None
    if (true := inverse_of(basis, [*map(values, frame.data.rows)])) is None:
        return None
    # A row that is no plain ≤ may have been multiplied by -1, and so its column of B⁻¹.
    is_plain = [e.sign > 0 and e.written.relation is Relation.LE for e in frame.form.equations]
    signs = islice(product(*((1,) if plain else (1, -1) for plain in is_plain)), 32)
    options = ([[a * s for a, s in zip(row, own, strict=True)] for row in true] for own in signs)
    return min((_against(rows, option, agrees) for option in options), key=len)


def _against(
    rows: Sequence[Sequence[Entry]], true: Sequence[Sequence[Fraction]], agrees: Agrees
) -> list[Difference]:
    """The pairs of rows that differ least are matched first."""
    found = {
        (i, k): [
            (entry, a) for entry, a in zip(row, right, strict=True) if not agrees(entry.cell, a)
        ]
        for i, row in enumerate(rows)
        for k, right in enumerate(true)
    }
    matched: dict[int, int] = {}
    for i, k in sorted(found, key=lambda pair: (len(found[pair]), pair[0] != pair[1])):
        if i not in matched and k not in matched.values():
            matched[i] = k
    return [difference for pair in sorted(matched.items()) for difference in found[pair]]
