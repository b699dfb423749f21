"""The bases, vectors and matrices that a sheet writes out, as the revised method does."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import NAME, Cell, cell_of
from simplex_cli.coach.sheet.lines import BARS, REDUCED, Line
from simplex_cli.coach.sheet.names import Context
from simplex_cli.coach.sheet.reduced_costs import reduced_costs_in
from simplex_cli.coach.sheet.rows import row_of
from simplex_cli.coach.sheet.spellings import in_one_spelling
from simplex_cli.coach.sheet.values import names_objective
from simplex_cli.model.numbers import without_m

_LIST = re.compile(r"[(\[{]((?:[^()\[\]{}=]|\(-?[0-9./]+\))*)[)\]}]")
_BEFORE_BASIS = re.compile(
    r"(?:(?<![A-Za-z^])x?_?B_?[0-9]*(?:[^\w=]|[^\x00-\x7f])*=?|columns of"
    r"|(?<![nN]on.)\b[Bb]a[sz](?:is|e|a) ?[:=]?)\s*$"
)
_BEFORE_INDICES = re.compile(r"(?:\b[Bb]a[sz](?:is|e|a)|\b[IJN]) ?[:=]? ?\{?$")
_FRACTION = r"\(?-?1/[0-9]+\)?"
_FACTOR = re.compile(rf"= ?({_FRACTION}) ?\*? ?$")
_MATRIX_NAME = re.compile(
    rf"(?:^|[\s,:])(B|B\^-1|E)_?[0-9]* ?=\s*(?:(?:{_FRACTION} ?\*? ?)?$|[{BARS}])"
)
_OWNERS = re.compile(rf"(?:^|[=,:;] *|[^\W\d] )[(\[]({NAME}(?:[,;] ?{NAME})+)[)\]](?:\^T)? *= *$")
_ITEM = rf"(?:(?:{NAME} ?[:=] ?)?-?[0-9][0-9./]*|-|∞)"
_BARE_LIST = re.compile(rf"^(\s*(?i:ratios|reduced costs): *)({_ITEM}(?:, +{_ITEM})+)\s*$")
_RESULT = re.compile(r"\s*([^=≈:]*)[=≈:](?:.*[=≈])?\s*(-?[0-9][0-9.,/]*?)[.,;]?\s*(?:[<>≤≥] ?0)?")


class Entry(NamedTuple):
    cell: Cell
    line: Line
    place: str


class Figure(NamedTuple):
    """A basis, a vector, a matrix or the objective's value."""

    name: str
    """What stands before its = signs, if it is the last of them."""
    line: Line
    readings: Sequence[Sequence[Sequence[Entry]]] = ()
    """The vectors that it consists of: a matrix by its columns, or by its rows."""
    basis: Sequence[str] | None = None
    variables: Sequence[str] = ()
    """Those that its entries are said to belong to."""


OBJECTIVE_VALUE, REDUCED_COSTS, RATIOS = "objective value", "reduced costs", "ratios"
INVERSE, COLUMN, MULTIPLIERS = "B^-1", "entering column", "multipliers"
_FORMULAS = {
    RATIOS: r"\bmin\s*$|(?i:\bratios?: *$)",
    REDUCED_COSTS: rf"(?i:reduced costs?: *$)|(?<!\w)[{REDUCED}σ]_?N?(?:\^T|')? ?=\s*$",
    COLUMN: r"(?<![B^]\S)(?<!B )B\^-1 ?[*·]? ?[aAP]_?[0-9jk]+ ?=\s*$",
    MULTIPLIERS: r"c_?B(?:\^?T|')? ?[*·]? ?B\^-1 ?=\s*$",
}
"""What stands right before a vector, and says what it is."""


def figures_of(lines: Sequence[Line], context: Context) -> list[Figure]:
    lines = _unwrapped([in_one_spelling(line, context) for line in lines])
    figures = [*_matrices(lines), *_reduced_costs(lines), *_objective_values(lines, context)]
    figures += (figure for line in lines for figure in lists_in(line, context))
    return sorted(figures, key=lambda figure: figure.line.order)


def _unwrapped(lines: Sequence[Line]) -> list[Line]:
    joined: list[Line] = []
    for line in lines:
        last = joined[-1].text if joined else ""
        is_open = last.count("(") > last.count(")") and last.rstrip().endswith(",")
        if last and line.text and (is_open or line.text.lstrip()[:2] in ("= ", "≈ ")):
            joined[-1] = joined[-1].joined(line)
        else:
            joined.append(line)
    return joined


def _vector(name: str, cells: Sequence[Cell], lines: Sequence[Line]) -> Figure:
    entries = [
        Entry(c, line, str(k)) for k, (c, line) in enumerate(zip(cells, lines, strict=False), 1)
    ]
    return Figure(name, lines[0], [[entries]])


def _matrix(name: str, rows: Sequence[tuple[Sequence[Cell], Line]]) -> Figure:
    entries = [
        [Entry(cell, line, f"({i}, {j})") for j, cell in enumerate(cells, 1)]
        for i, (cells, line) in enumerate(rows, 1)
    ]
    return Figure(name, rows[0][1], [[*zip(*entries, strict=True)], entries])


def _bracketed(match: re.Match[str]) -> str:
    return f"{match[1]}({re.sub(rf'{NAME} ?[:=] ?', '', match[2])})"


def lists_in(line: Line, context: Context) -> Iterator[Figure]:
    if line.text.lstrip().startswith("B is empty"):
        yield Figure("", line, basis=[])
    if not any(reduced_costs_in(line)):
        line = line._replace(text=_BARE_LIST.sub(_bracketed, line.text))
    for match in _LIST.finditer(line.text):
        before, after = line.text[: match.start()], line.text[match.end() :]
        inside = match[1].strip()
        parts = re.split(r"\s*[;|]\s*|,\s+" if re.search(";|, ", inside) else r"[,\s|]+", inside)
        # A name may stand in quotes, or have primes of its own.
        parts = [re.sub("^'(.*)'$", r"\1", p.strip()) for p in parts if p.strip() not in ("-", "∞")]
        cells = [cell for part in parts if (cell := cell_of(part.replace("- ", "-")))]
        is_set = match[0][0] == "{" or _BEFORE_INDICES.search(before[-40:])
        are_numbered = is_set and all(part.isdecimal() for part in parts)
        if are_numbered or all(re.fullmatch(NAME, part) for part in parts):
            if _BEFORE_BASIS.search(before[-40:]) or before.endswith("\t"):
                yield Figure("", line, basis=parts)
            continue
        # Only the end of `xB = B⁻¹b = B⁻¹(4, 6) = (1, 2)` is xB.
        is_result = re.search(r"[=≈]\s*$", before) and not re.match(r"\s*[-+*(\[]", after)
        clause = re.split(r"[:→\t]|[,;.] (?![^()]*\))", before)[-1]
        name = re.split("[=≈]", clause)[0].split()[-1:] if is_result else []
        if not re.match(r"\s*(?:[-+*(\[]|B)", after):
            name = [own for own, way in _FORMULAS.items() if re.search(way, before[-60:])] or name
        rows = [[*map(cell_of, row.replace(",", " ").split())] for row in inside.split(";")]
        # (2,5; 1,5) is a vector with decimal commas.
        is_matrix = rows[0][1:] and not len(cells) == len(parts) == len(rows)
        if is_matrix and rows[1:] and all(len(r) == len(rows[0]) and all(r) for r in rows):
            yield _matrix("".join(name), [([*filter(None, row)], line) for row in rows])
            continue
        is_single = len(cells) == context.constraints == 1 and name
        if len(cells) == len(parts) and (cells[1:] or is_single):
            figure = _vector("".join(name), cells, [*map(line.part_with, parts)])
            owners = _OWNERS.search(before[-80:]) if is_result else None
            variables = re.findall(NAME, owners[1]) if owners else []
            yield figure._replace(variables=variables if len(variables) == len(cells) else ())


def _matrices(lines: Sequence[Line]) -> Iterator[Figure]:
    """A matrix's name stands before one of its rows, or at the end of the line above."""
    rows = [(line, _row(line)) for line in lines]
    blocks = [[*group] for _, group in groupby(rows, key=lambda pair: len(pair[1][0]))]
    texts = [[line.text for line, _ in block if line.text] for block in blocks]
    for k, block in enumerate(blocks):
        above, width = texts[k - 1][-1:] if k else [], len(block[0][1][0])
        name = next((m[1] for m in map(_MATRIX_NAME.search, (*above, *texts[k])) if m), "")
        below = "".join(texts[k + 1][:1]) if blocks[k + 1 :] else "."
        is_factor = re.match(r"\s*(?:\*\s*$|\*? ?\(-?[0-9])", below) or (
            not below and blocks[k + 2 :] and blocks[k + 2][0][0].number <= block[-1][0].number + 2
        )
        scale = cell_of(match[1]) if (match := _FACTOR.search("".join(above))) else None
        if width and (block[1:] or (name and width == 1)):
            typed = [(_times(scale, cells), line) for line, (cells, _) in block]
            yield _matrix("" if is_factor else name, typed)
        if ratios := [(ratio, line) for line, (_, ratio) in block if ratio]:
            yield _vector(RATIOS, [ratio for ratio, _ in ratios], [line for _, line in ratios])


def _times(scale: Cell | None, cells: list[Cell]) -> list[Cell]:
    return [Cell(c.value * without_m(scale.value)) for c in cells] if scale else cells


def _row(line: Line) -> tuple[list[Cell], Cell | None]:
    """Its numbers, and the ratio beside them."""
    text = re.sub(rf"^[^={BARS}]*=\s*[{BARS}](?=[^{BARS}]*$)", "", line.text)
    if text != line.text and (cell := cell_of(text.strip())):
        return [cell], None
    row = row_of(line._replace(text=text)) if text and ", " not in text else None
    return ([*filter(None, row.cells)], row.ratio) if row else ([], None)


def _reduced_costs(lines: Sequence[Line]) -> Iterator[Figure]:
    """Those of one basis stand in lines that follow each other."""
    found = [[*reduced_costs_in(line)] for line in lines if line.text]
    for _, group in groupby(found, key=bool):
        if costs := [cost for own in group for cost in own]:
            figure = _vector(REDUCED_COSTS, [c.cell for c in costs], [c.line for c in costs])
            yield figure._replace(variables=[cost.variable for cost in costs])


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
            yield _vector(OBJECTIVE_VALUE, [cell], [line])
