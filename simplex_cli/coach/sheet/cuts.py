"""The ways to cut a sheet into grids: the plain one, and those to try if that one has faults."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_cli.coach.sheet.big_m import with_m_for_letter, with_m_rows_joined
from simplex_cli.coach.sheet.by_titles import under_titles
from simplex_cli.coach.sheet.dictionaries import as_dictionary
from simplex_cli.coach.sheet.entries import with_brackets_as_minus, with_plain_entries
from simplex_cli.coach.sheet.grids import grids_of
from simplex_cli.coach.sheet.lines import Line, with_dashes_as_bullets
from simplex_cli.coach.sheet.names import Context
from simplex_cli.coach.sheet.right_margin import with_plain_right_margin
from simplex_cli.coach.sheet.rows import Grid
from simplex_cli.coach.sheet.side_by_side import one_below_another
from simplex_cli.coach.sheet.side_work import without_side_work
from simplex_cli.coach.sheet.single_cells import with_rows_rejoined


class Cut(NamedTuple):
    """A sheet as it looks, before any number is held against the problem."""

    lines: list[Line]
    grids: list[Grid]
    side_work: list[Line]
    source: Sequence[Line]
    """The lines that it was cut from, with the side work still among them."""
    drops_margins: bool = False


def cut_of(source: Sequence[Line], context: Context) -> Cut:
    lines = with_rows_rejoined(one_below_another(source, context), context)
    lines, row_work = without_side_work(lines, context)
    grids, ratio_work = grids_of(with_plain_entries(lines, context), context)
    return Cut(lines, grids, [*row_work, *ratio_work], source)


def cuts(lines: Sequence[Line], context: Context) -> Iterator[Cut]:
    dashed = with_m_for_letter(lines, context)
    typed = [*with_dashes_as_bullets(dashed)]
    lines = [*with_plain_right_margin(typed, context)]
    yield (plain := cut_of(lines, context))
    # The dashes may also be minus signs.
    if typed != [*dashed]:
        yield cut_of([*with_plain_right_margin(dashed, context)], context)
    # Brackets may also mark a pivot.
    if signed := with_brackets_as_minus(lines):
        yield cut_of(signed, context)
    # A row M may also be the objective of phase I, with signs of its own.
    if joined := with_m_rows_joined(lines, context):
        yield cut_of(joined, context)
    for shape in ("Vb", "bV"):
        grids = [as_dictionary(grid, shape, context) or grid for grid in plain.grids]
        if grids != plain.grids:
            yield plain._replace(grids=grids)
    # A side without a column of numbers gives the same as neither side, which is least likely.
    after, before, neither = (under_titles(typed, side, context) for side in (1, -1, 0))
    for bare in (*(own for own in (after, before) if own != neither), neither):
        if bare != typed:
            yield cut_of(bare, context)._replace(drops_margins=True)
