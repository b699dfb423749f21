"""Which typed numbers stand under variables, and which are the right-hand side, z or c_B."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context, is_variable, key
from simplex_cli.coach.sheet.rows import Grid, TypedRow
from simplex_cli.documents.characters import folded
from simplex_cli.model.names import split_number
from simplex_cli.model.numbers import ONE, ZERO, WithM

SHAPES = ("Vb", "bV", "zVb", "Vzb", "cbV", "cVb", "bzV", "zbV", "czVb", "zzVb", "Vzzb", "czzVb")
"""V: the variables, b: the right-hand side, z: an objective's column, c: c_B or a row's number."""

ROW_NAME = re.compile(r"(r|eq|c|l|(?!sl|su|art|hol|folg)[^\W\d]{3,}) ?[0-9]+|[ivx]*i|i?v")
_NO_VARIABLE = re.compile(
    r"bas.*|baz.*|bv|vb|var.*|row|eq.*|rhs|rs|b|xb|cb|sol.*|val.*|ratio.*|θ|min|-?1|p0|right|side|bi"
)


class Typed(NamedTuple):
    """A row whose numbers have been told apart."""

    label: str | None
    cells: list[Cell | None]
    """Under the variables, and the right-hand side last. None where nothing is typed."""
    line: Line
    is_whole: bool
    """Whether it has a place for every number that a constraint row needs."""
    has_blanks: bool = False
    cost: Cell | None = None
    z: Cell | None = None
    ratio: Cell | None = None
    has_extra: bool = False
    """Whether the ratio is just one more number at the end."""


class Table(NamedTuple):
    shape: str
    names: list[str] | None
    rows: list[Typed]
    implied: int = 0
    """So many of the last columns were not typed: they belong to variables that label a row."""

    @property
    def width(self) -> int:
        return len(self.rows[0].cells) - 1


def name_spans(header: list[str], context: Context) -> Iterator[list[str]]:
    """The header's words that may be the variables: the certain ones, then more at either end."""
    certain = [k for k, word in enumerate(header) if is_variable(word, context.variables)]
    letters = (k for k, word in enumerate(header) if len(word) == 1 and word.lower() != "b")
    certain = certain or [*islice(letters, 1)]
    if certain[1:] and key(header[certain[0]]) in map(key, header[certain[1] :]):
        # B heads the labels, though a variable is called b. With a and A, both readings are tried.
        yield from name_spans(header[certain[0] + 1 :], context)
    first, last = (certain[0], certain[-1] + 1) if certain else (0, 0)

    def may_be_variable(k: int) -> bool:
        return 0 <= k < len(header) and not _NO_VARIABLE.fullmatch(folded(key(header[k])))

    starts, ends = [first], [last]
    while may_be_variable(starts[-1] - 1) and len(starts) <= max(2, len(context.variables)):
        starts.append(starts[-1] - 1)
    while may_be_variable(ends[-1]):
        ends.append(ends[-1] + 1)

    def is_shifted(span: tuple[int, int]) -> bool:
        """Whether it ends on the objective's column and leaves a name out at its start."""
        start, end = span
        is_left_out = start > starts[-1] and not context.is_objective(header[start - 1])
        return is_left_out and end > last and context.is_objective(header[end - 1])

    spans = sorted(product(starts, ends), key=is_shifted)
    # The right-hand side may have a title such as x0 or r1.
    spans += [(first + 1, last), (first, last - 1)] if certain[2:] else []
    for start, end in spans:
        left_out = [split_number(key(word)) for word in (*header[first:start], *header[end:last])]
        stems = {split_number(key(word))[0] for word in header[start:end]}
        if any(
            number != 0 and stem in stems for stem, number in left_out
        ) or not context.variables.isdisjoint(map(key, (*header[first:start], *header[end:last]))):
            continue
        yield [word.removeprefix("-") for word in header[start:end]]


def tables(grid: Grid, shapes: Sequence[str], context: Context) -> Iterator[Table]:
    """Every way in which the grid's rows can have one of these shapes."""
    if grid.notation != "tableau":
        rows = [
            Typed(row.label, row.cells, row.line, is_whole=True, z=_factor(row))
            for row in grid.rows
        ]
        yield Table("Vb", grid.header, rows)
        return
    lengths = sorted({len(row.cells) for row in grid.rows}, reverse=True)
    for names in name_spans(grid.header, context) if grid.header else ():
        for shape in shapes:
            if table := _table(grid, shape, len(names)):
                yield _with_implied_columns(
                    _with_vectors_named(table._replace(names=names)), context
                )
    for shape in shapes:
        for count in dict.fromkeys(n + 1 - len(shape) - ratio for ratio in (0, 1) for n in lengths):
            if count > 0 and (table := _table(grid, shape, count)):
                yield table


def _table(grid: Grid, shape: str, count: int) -> Table | None:
    slots = shape.replace("V", "v" * count)
    if not 0 <= max(len(row.cells) for row in grid.rows) - len(slots) <= 1:
        return None
    rows = [_typed(row, slots) for row in grid.rows]
    whole = [row for row in rows if row and row.is_whole]
    if None in rows or len(whole) < len(rows) - 3:
        return None
    # A z column is 0 in the constraint rows.
    if "z" in shape and not 0 < sum(bool(row.z and row.z.value) for row in whole) < 3:
        return None
    if "z" in shape and any(
        isinstance(row.z.value, WithM) or row.z.value.denominator > 1 for row in whole if row.z
    ):
        return None
    return Table(shape, None, [row for row in rows if row])


def _typed(row: TypedRow, slots: str) -> Typed | None:
    """An objective row may lack c_B and the corner; a constraint row may have a ratio more."""
    without_cost = slots.replace("c", "")
    options = [slots, slots + "r", without_cost, without_cost.replace("b", ""), slots.strip("bcz")]
    own = next((option for option in options if len(option) == len(row.cells)), None)
    if own is None:
        return None
    pairs = list(zip(own, row.cells, strict=True))
    found = dict(pairs)
    z_cells = [cell for slot, cell in pairs if slot == "z" and cell]
    z_cells += filter(None, [_factor(row)])
    return Typed(
        row.label,
        [*(cell for slot, cell in pairs if slot == "v"), found.get("b")],
        row.line,
        is_whole=len(own) >= len(slots),
        has_blanks=None in row.cells,
        cost=found.get("c") or row.cost,
        z=max(z_cells, key=lambda cell: bool(cell.value), default=None),
        ratio=found.get("r") or row.ratio,
        has_extra="r" in found,
    )


def _factor(row: TypedRow) -> Cell | None:
    """Of an objective row that is labelled 5z."""
    match = re.fullmatch(r"([1-9][0-9]{0,9})[zfpwZFPW]", row.label or "")
    return Cell(Fraction(match[1])) if match else None


def _with_vectors_named(table: Table) -> Table:
    """A row that is labelled A3, and has its 1 under x3, is that of x3, whose column is A3."""
    names = table.names or []
    columns = {split_number(name)[1]: k for k, name in enumerate(names)}
    rows = [*table.rows]
    vectors = [i for i, row in enumerate(rows) if re.fullmatch("[AP][0-9]+", row.label or "")]
    found = {i: columns.get(split_number(rows[i].label or "")[1]) for i in vectors}
    units = [k for i, k in found.items() if k is not None and rows[i].cells[k] == Cell(ONE)]
    if len(columns) < len(names) or 2 * len(units) <= max(len(found), 2):
        return table
    for i, k in found.items():
        rows[i] = rows[i] if k is None else rows[i]._replace(label=names[k])
    return table._replace(rows=rows)


def _with_implied_columns(table: Table, context: Context) -> Table:
    """A condensed tableau gets the unit columns of its basic variables."""
    names = table.names or []
    known = set(map(key, names))
    labels = [row.label for row in table.rows if row.label and row.is_whole]
    labels = [
        label.removeprefix("-")
        for label in labels
        if not context.is_objective(label) or key(label) in known
    ]
    missing = [label for label in labels if key(label) not in known]
    are_row_names = all(ROW_NAME.fullmatch(key(m)) for m in missing)
    if (
        not missing
        or len(set(missing)) < len(missing)
        or (are_row_names and missing == labels and len(names) > len(labels))
    ):
        return table
    rows = []
    for row in table.rows:
        own = (row.label or "").removeprefix("-")
        units = [Cell(ONE if own == m else ZERO) if own in labels else None for m in missing]
        rows.append(row._replace(cells=[*row.cells[:-1], *units, row.cells[-1]]))
    return Table(table.shape, names + missing, rows, len(missing))
