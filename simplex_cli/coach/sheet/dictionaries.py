"""Dictionaries and systems of equations, as the grids that their tableaux would be."""

from collections.abc import Iterator, Sequence

from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.equations import TypedEquation, equations_among_words
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context, is_variable, key
from simplex_cli.coach.sheet.rows import Grid, TypedRow
from simplex_cli.coach.sheet.shapes import tables
from simplex_cli.model.numbers import ONE, ZERO

_NEAR = 6
"""So many lines."""


def dictionaries(
    blocks: Sequence[list[TypedEquation]], lines: Sequence[Line], context: Context
) -> Iterator[Grid]:
    groups = [group for block in blocks for group in _groups(block, context)]
    # A whole dictionary may stand in one sentence.
    used = {equation.line.order for group in groups for equation in group}
    for line in lines:
        if line.order not in used and line.text.count("=") > context.constraints > 0:
            own = _groups([*equations_among_words(line, context)], context)
            groups += (group for group in own if len(group) == context.constraints + 1)
    taken = sorted(equation.line.order for group in groups for equation in group)
    for group in groups:
        if len(group) <= context.constraints:
            group = _completed(group, _around(group, taken, lines), context)
        yield _dictionary(group, context)


def _around(group: list[TypedEquation], taken: list[int], lines: Sequence[Line]) -> list[Line]:
    """The lines up to the dictionaries before and after it, nearest first."""
    first, last = group[0].line.order, group[-1].line.order
    start = max((order for order in taken if order < first), default=-1)
    end = min((order for order in taken if order > last), default=last + _NEAR)
    near = [
        line for line in lines if max(start, first - _NEAR) < line.order < min(end, last + _NEAR)
    ]
    return sorted(near, key=lambda line: max(first - line.order, line.order - last))


def _completed(
    group: list[TypedEquation], lines: Sequence[Line], context: Context
) -> list[TypedEquation]:
    """A row that it lacks may stand in a sentence near it, in the same nonbasic variables."""
    rows = [*group]
    for equation in (found for line in lines for found in equations_among_words(line, context)):
        basic = {key(row.subject or "") for row in rows}
        nonbasic = {key(name) for row in rows for name in row.right} - {""}
        subject, own = key(equation.subject or ""), {*map(key, equation.right)} - {""}
        is_second = context.is_objective(subject) and any(map(context.is_objective, basic))
        is_new = subject not in basic | nonbasic and not is_second
        if is_new and own.isdisjoint(basic) and len(own | nonbasic) <= len(context.variables):
            rows.append(equation)
    if len(rows) != context.constraints + 1 or not any(
        context.is_objective(r.subject) for r in rows
    ):
        return group
    return rows


def _groups(block: list[TypedEquation], context: Context) -> Iterator[list[TypedEquation]]:
    groups: list[list[TypedEquation]] = [[]]
    for equation in block:
        # The new row may be worked out first, and stand once more among the others.
        if 1 < len(groups[-1]) <= context.constraints:
            groups[-1] = [e for e in groups[-1] if e[:2] != equation[:2]]
        subjects = [key(e.subject or "") for e in groups[-1]]
        has_objective = any(map(context.is_objective, subjects))
        is_full = has_objective and len(subjects) > context.constraints and not equation.has_terms
        if (
            not equation.subject
            or key(equation.subject) in subjects
            or (is_full and context.is_objective(subjects[-1]))
        ):
            groups.append([])
        if equation.subject:
            groups[-1].append(equation)
    for group in groups:
        if len(group) > 1 and any(equation.has_terms for equation in group):
            yield group


def _with_objective_named(equations: list[TypedEquation], context: Context) -> list[TypedEquation]:
    """Among one equation too many, it is the one that has no variable's name."""
    odd = [e for e in equations if not is_variable(e.subject or "", context.variables)]
    is_named = any(context.is_objective(e.subject) for e in equations)
    if is_named or len(equations) != context.constraints + 1 or len(odd) != 1:
        return equations
    renamed = odd[0]._replace(left={context.objective: odd[0].left[odd[0].subject or ""]})
    return [renamed if e is odd[0] else e for e in equations]


def _dictionary(equations: list[TypedEquation], context: Context) -> Grid:
    """As the rows of a tableau: basic + Σ a·x = b, and the objective as it stands."""
    equations = _with_objective_named(equations, context)
    on_right = dict.fromkeys(name for equation in equations for name in equation.right if name)
    subjects = [equation.subject or "" for equation in equations]
    objectives = [name for name in subjects if context.is_objective(name) and name not in on_right]
    # Slacks may be called u, v, w.
    while objectives[1:] and len(subjects) - len(objectives) < context.constraints:
        objectives.remove(max(objectives, key=lambda name: name.lower() in ("w", "p", "r")))
    header = [*on_right, *(s for s in subjects if s not in objectives and s not in on_right)]
    rows = []
    for subject, (left, right, line, fault) in zip(subjects, equations, strict=True):
        sign = 1 if subject in objectives else -1
        cells = [right.get(name, Cell(ZERO)) for name in header]
        own = [left[subject].value if name == subject else ZERO for name in header]
        entries = [
            c._replace(value=c.value * sign + one) for c, one in zip(cells, own, strict=True)
        ]
        factor = left[subject].value if subject in objectives and left[subject].value != 1 else ""
        rows.append(
            TypedRow(f"{factor}{subject}", [*entries, right.get("", Cell(ZERO))], line, fault=fault)
        )
    return Grid(header, rows, "dictionary")


def as_dictionary(grid: Grid, shape: str, context: Context) -> Grid | None:
    """A condensed table may hold a dictionary's coefficients. `shape` has its constant's side."""
    table = next(tables(grid, [shape], context), None) if grid.notation == "tableau" else None
    if not (table and table.names and table.implied >= context.constraints > 0):
        return None
    names = [*table.names[: -table.implied], ""]
    equations = []
    for row in table.rows:
        cells = [*row.cells[: len(names) - 1], row.cells[-1]]
        if not (row.label and all(cells)):
            return None
        terms = dict(zip(names, filter(None, cells), strict=True))
        equations.append(TypedEquation({row.label: Cell(ONE)}, terms, row.line))
    return _dictionary(equations, context)


def systems(block: list[TypedEquation], context: Context) -> Iterator[Grid]:
    """Equations such as `z - 3x1 = 0` above `2x1 + s1 = 4`. Systems may touch each other."""
    block = [e for e in block if set(e.right) == {""} and "" not in e.left]
    size = context.constraints + 1
    objectives = [k for k, e in enumerate(block) if any(map(context.is_objective, e.left))]
    is_regular = len(block) == size * len(objectives) and len({k % size for k in objectives}) == 1
    parts = [block[k : k + size] for k in range(0, len(block), size)] if is_regular else [block]
    return filter(None, (_system(part, context) for part in parts))


def _system(block: list[TypedEquation], context: Context) -> Grid | None:
    names = dict.fromkeys(name for equation in block for name in equation.left)
    header = [name for name in names if not context.is_objective(name)]
    if len(header) == len(names) or sum(len(equation.left) > 1 for equation in block) < 2:
        return None
    rows = [
        TypedRow(
            next((n for n in left if n not in header), None),
            [*(left.get(n, Cell(ZERO)) for n in header), right[""]],
            line,
        )
        for left, right, line, _ in block
    ]
    return Grid(header, rows, "equations")
