"""What the vectors and matrices of the revised method are said to be.

In `y = cB B^-1 = (3, 0) B^-1 = (1, 2)` only the last vector is the result, and has the name.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from simplex_cli.coach.sheet.arrays import ARRAY, Array, Entry, Formula, formulas_of, vector_of
from simplex_cli.coach.sheet.cells import NAME, Cell, cell_of
from simplex_cli.coach.sheet.lines import REDUCED, Line
from simplex_cli.coach.sheet.names import Context
from simplex_cli.coach.sheet.reduced_costs import has_title, reduced_costs_in
from simplex_cli.coach.sheet.spellings import in_one_spelling
from simplex_cli.coach.sheet.values import names_objective
from simplex_cli.model.numbers import without_m

OBJECTIVE_VALUE, REDUCED_COSTS, RATIOS = "objective value", "reduced costs", "ratios"
INVERSE, COLUMN, MULTIPLIERS = "B^-1", "entering column", "multipliers"
_VECTORS = {
    "xB": r"xB|B\^-1b",
    MULTIPLIERS: r"cBB\^-1|B(?:\^-1|⁻)T?cB",
    COLUMN: r"B\^-1[aAP]_?(?:([0-9]+)|[a-z])?",
    REDUCED_COSTS: rf"[{REDUCED}σ]_?(?:N_?[0-9]?)?|[cC]_?N-.*N|.*N-[cC]_?N",
}
_MATRICES = {INVERSE: rf"(?:{ARRAY}|E_?[0-9]*)?B\^-1", "B": "B", "E": "E_?[0-9]*"}
"""A side of an equation that says what its result is."""

_TRANSPOSED = r"(?:\^?[Tt]\b|')?"
_BREAK = re.compile(
    r"[,;:→\t]|=>|->|\.(?![0-9])|(?<![\w^])(?:[^\W\d]{3,}(?<![A-Z])|is)(?![\w^])|[\u3040-\u9fff]+"
    rf"|(?:(?<={ARRAY})|(?<={ARRAY}\^T))(?:  +| (?!B\^|[aAPE][0-9]|[bN]\b))(?=[^\W\d])"
)
_LEAD_IN = re.compile(
    rf"^[^\w({ARRAY}-]*(?:(?:[0-9]+\)|\([0-9]+\)|[^\W\d][a-zа-я]?) +(?=[\w{ARRAY}]))*"
)
_ALONE = re.compile(
    rf" *(\(?-?1/[0-9]+\)?)? ?\*? ?{ARRAY}{_TRANSPOSED} *"
    r"(?:[<>≤≥]=? ?0)? *(?:\(.*|[^\W\d]{1,2} *)?"
)
_BEFORE_BASIS = re.compile(
    r"(?:(?<![A-Za-z^])x?_?B_?[0-9]*(?:[^\w=]|[^\x00-\x7f])*=?|columns of"
    r"|(?<![nN]on.)\b[Bb]a[sz](?:is|e|a)?(?: is| now)* ?[:=]?)\s*$"
)
_BEFORE_INDICES = re.compile(r"(?:\b[Bb]a[sz](?:is|e|a)?|\b[BIJN]) ?[:=]? *$")
_ITEM = rf"(?:(?:{NAME} ?[:=] ?)?-?[0-9][0-9./]*|-|∞)"
_BARE_LIST = re.compile(rf"^(\s*(?i:ratios|reduced costs): *)({_ITEM}(?:, +{_ITEM})+)\s*$")
_RESULT = re.compile(r"\s*([^=≈:]*)[=≈:](?:.*[=≈])?\s*(-?[0-9][0-9.,/]*?)[.,;]?\s*(?:[<>≤≥] ?0)?")


class Figure(NamedTuple):
    """A basis, a vector, a matrix or the objective's value."""

    name: str
    line: Line
    readings: Sequence[Sequence[Sequence[Entry]]] = ()
    """The vectors that it consists of: a matrix by its columns, or by its rows."""
    basis: Sequence[str] | None = None
    variables: Sequence[str] = ()
    """Those that its entries are said to belong to."""
    entering: str | None = None
    """The number of the variable whose column it is said to be."""
    is_operand: bool = False
    """Whether it only stands in a product or a sum."""
    sign: int | None = None
    """Of reduced costs whose formula shows it."""


def figures_of(lines: Sequence[Line], context: Context) -> list[Figure]:
    lines = [_with_brackets(in_one_spelling(line, context)) for line in lines]
    formulas = formulas_of(lines, context.constraints)
    figures = [figure for formula in formulas for figure in _figures(formula, context)]
    figures += [*_reduced_costs(formulas), *_objective_values(lines, context)]
    return sorted(figures, key=lambda figure: figure.line.order)


def _with_brackets(line: Line) -> Line:
    match = _BARE_LIST.match(line.text)
    if not match or any(reduced_costs_in(line)):
        return line
    return line._replace(text=f"{match[1]}({re.sub(rf'{NAME} ?[:=] ?', '', match[2])})")


def _figure(name: str, array: Array, factor: Cell | None = None) -> Figure:
    rows = array.rows
    if factor:
        times = without_m(factor.value)
        rows = [[e._replace(cell=Cell(e.cell.value * times)) for e in row] for row in rows]
    readings = [[*zip(*rows, strict=True)], rows] if array.is_matrix else [rows]
    return Figure(name, rows[0][0].line, readings)


def _figures(formula: Formula, context: Context) -> Iterator[Figure]:
    line = formula.line
    if line.text.lstrip().startswith("B is empty"):
        yield Figure("", line, basis=[])
    places = (match.start() for match in re.finditer(ARRAY, line.text))
    for k, (at, array) in enumerate(zip(places, formula.arrays, strict=True)):
        before, after = line.text[max(at - 300, 0) : at], line.text[at + 1 : at + 300]
        is_basis = bool(_BEFORE_BASIS.search(before[-40:])) or before.endswith("\t")
        if not array.rows or _are_indices(array, before[-40:], context):
            yield from [Figure("", line, basis=array.items)] if is_basis else ()
        elif array.is_matrix or array.rows[0][1:] or context.constraints == 1:
            yield _named(array, before, after, formula.arrays[:k])
    yield from [_figure(RATIOS, formula.ratios)] if formula.ratios else ()


def _are_indices(array: Array, before: str, context: Context) -> bool:
    most = len(context.variables) + 2 * context.constraints + 1
    are_small = bool(array.items) and all(len(n) < 9 and int(n) <= most for n in array.items)
    is_minimum = before.rstrip().endswith("min")
    return are_small and not is_minimum and bool(array.is_set or _BEFORE_INDICES.search(before))


def _named(array: Array, before: str, after: str, earlier: Sequence[Array]) -> Figure:
    """By the other sides of its equation, or by the title before it."""
    start = max((match.end() for match in _BREAK.finditer(before + ARRAY)), default=0)
    clause = before[start:]
    *sides, left = re.split("[=≈]", _LEAD_IN.sub("", clause + ARRAY)[:-1])
    right = re.split("[=≈](?<![<>]=)", _BREAK.split(ARRAY + after, maxsplit=1)[0], maxsplit=1)[0]
    if not (alone := _ALONE.fullmatch(left + right)):
        return _figure("", array)._replace(is_operand=True)
    figure = _figure("", array, cell_of(alone[1] or ""))
    if not sides:
        title = re.split(r"[,;.] ", before[-60:])[-1].rstrip()
        is_ratio = re.search(r"\bm[ií]n$|(?i:\bratios?:$)", title)
        is_cost = title.endswith(":") and has_title(title)
        return figure._replace(name=RATIOS if is_ratio else REDUCED_COSTS if is_cost else "")
    bare = [re.sub(r"\^T|\^\*|(?<=[Bu])T|[ *'()]", "", side) for side in sides]
    table = _MATRICES if array.is_matrix else _VECTORS
    found = ((name, m) for name in table for side in bare if (m := re.fullmatch(table[name], side)))
    name, match = next(found, ("" if bare[0] in _MATRICES else bare[0], None))
    figure = figure._replace(name=name, entering=match[1] if match and name == COLUMN else None)
    # As in `(x3, x2) = (2, 6)`.
    own = earlier[len(earlier) - clause.count(ARRAY) :]
    if ARRAY in bare and own and not own[0].rows and len(own[0].items) == len(array.rows[0]):
        variables = [re.sub(f"^[{REDUCED}σΔ]", "", item) for item in own[0].items]
        name = name if variables == own[0].items else REDUCED_COSTS
        return figure if array.is_matrix else figure._replace(name=name, variables=variables)
    return figure


def _reduced_costs(formulas: Sequence[Formula]) -> Iterator[Figure]:
    """Those of one basis stand in lines that follow each other."""
    found = [[*reduced_costs_in(formula.line)] for formula in formulas]
    for _, group in groupby(found, key=bool):
        if costs := [cost for own in group for cost in own]:
            array = vector_of([cost.cell for cost in costs], [cost.line for cost in costs])
            variables = [cost.variable for cost in costs]
            yield _figure(REDUCED_COSTS, array)._replace(variables=variables, sign=costs[0].sign)


def _objective_values(lines: Sequence[Line], context: Context) -> Iterator[Figure]:
    column = None
    for line in lines:
        fields = [field.strip() for field in line.text.split("\t")]
        text = None
        if not line.in_table:
            column, match = None, _RESULT.fullmatch(line.text[:300])
            head = match[1].strip() if match else ""
            is_named = names_objective(head) or (context.is_objective(head) and head[0] in "zZfF")
            text = match[2] if match and is_named and line.text.count(", ") == 0 else None
        elif not any(map(cell_of, fields)):
            column = next((k for k, field in enumerate(fields) if names_objective(field)), None)
        elif column is not None and column < len(fields):
            text = fields[column]
        if cell := text and cell_of(text):
            yield _figure(OBJECTIVE_VALUE, vector_of([cell], [line]))
