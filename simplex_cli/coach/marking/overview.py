"""What a reading of a sheet comes to: its names, its notation, and where it ends."""

from collections.abc import Sequence

from simplex_cli.coach.answers import Last
from simplex_cli.coach.findings import Event, Marked, Notation
from simplex_cli.coach.fitting.column_matching import learnt_names
from simplex_cli.coach.fitting.constraint_rows import Body
from simplex_cli.coach.fitting.objective_rows import CostRow
from simplex_cli.coach.fitting.roles import Goal
from simplex_cli.coach.marking.own_tableaux import Guide
from simplex_cli.coach.marking.page import Page
from simplex_cli.coach.marking.stopping import End
from simplex_cli.coach.sheet.names import DIFFERENCES, key
from simplex_cli.coach.stated import OBJECTIVE
from simplex_cli.model.names import Namer
from simplex_cli.model.numbers import magnitude, without_m
from simplex_cli.model.settings import Method
from simplex_cli.model.style import Layout, Style


def column_names(bodies: Sequence[Body]) -> list[str]:
    """The student's name for each column, and ours where they have none."""
    theirs: dict[int, str] = {}
    for body in reversed(bodies):
        placing = body.placing
        known = learnt_names(body)
        for row in placing.table.rows:
            label = (row.label or "").removeprefix("-")
            if (column := known.get(key(label))) is not None:
                theirs[column] = label
        theirs |= zip(placing.columns, placing.table.names or (), strict=False)
    namer = Namer(theirs.values())
    ours = enumerate(bodies[0].own.columns)
    return [theirs.get(j) or namer.first_free(column.name) for j, column in ours]


def marked_of(page: Page, before: Page | None) -> Marked:
    body, names = page.body, page.names
    old = body.before.own.basis if body.before else body.own.basis
    return Marked(
        page.number,
        event(page, before),
        tuple(names[body.own.basis[i]] for i in body.entered),
        tuple(names[j] for j in old if j not in body.own.basis),
        any(row.judged.carried for row in body.rows)
        or any(row.judged.carried for row in page.cost_rows),
        tuple(
            (names[j], row.scale)
            for j, row in zip(body.own.basis, body.rows, strict=True)
            if abs(row.scale) != 1
        ),
        any(row.has_blanks for row in body.placing.table.rows),
    )


def end_of(page: Page, guides: Sequence[Guide], after_slip: bool, reads_each: bool) -> End:
    body, tableau = page.body, guides[0].tableau
    frame, solution = body.placing.frame, tableau.solution()
    values = dict(zip(page.names, solution, strict=True)) | frame.form.point(solution)
    typed = {
        page.names[j]: row.judged.raw[-1] for j, row in zip(body.own.basis, body.rows, strict=True)
    }
    objective = frame.form.problem.objective_at(values)
    corners = [
        row
        for row in page.cost_rows
        if (row.role.goal is Goal.Z or row.role.goal.has_m) and row.typed.cells[-1]
    ]
    if corners:
        objective = without_m(-corners[0].judged.own[-1])
        typed[OBJECTIVE] = without_m(-corners[0].judged.raw[-1])
    rows = {page.names[j]: i for i, j in enumerate(tableau.basis, 1)}
    prices = [magnitude(without_m(d)) for row in page.cost_rows for d in row.judged.own[:-1]]
    is_unpriced = any(row.unpriced for row in page.cost_rows if row.role.goal == guides[0].goal)
    last = Last(values, typed, objective, rows, prices)
    return End(
        page.number,
        body.line.number,
        guides,
        last,
        page.names,
        is_unpriced,
        after_slip,
        reads_each,
    )


def notation_of(pages: Sequence[Page], style: Style | None) -> Notation:
    placing = pages[0].body.placing
    rows = [row for page in pages for row in page.cost_rows if row.role.holds == "d"]
    goals = {row.role.goal for row in rows}
    main = next((row for row in rows if not row.role.goal.is_phase_one), None)
    corners = [
        row.role.corner_sign
        for page in pages
        for row in page.cost_rows
        if main and row.role.goal == main.role.goal and row.typed.cells[-1] and row.expected[-1]
    ]
    sign = pages[0].body.placing.frame.z.sense.sign
    is_dual_feasible = not any(d * sign > 0 for row in rows[:1] for d in row.judged.own[:-1])
    method = None
    if any(goal.has_m for goal in goals):
        method = Method.BIG_M
    elif Goal.W in goals:
        method = Method.AUXILIARY if pages[0].body.own.auxiliary is not None else Method.TWO_PHASE
    elif pages[0].body.true.negative_rows and pages[1:] and is_dual_feasible:
        method = Method.DUAL
    first = next((row for row in pages[0].cost_rows if row.role.holds == "d"), None)
    on_top = first and all(
        placing.table.rows.index(first.typed) < row.place for row in pages[0].body.rows
    )
    # A style of tableaux says nothing about the signs of a dictionary, nor the reverse.
    if style and (style.layout is Layout.DICTIONARY) != (placing.grid.notation == "dictionary"):
        style = None
    return Notation(
        "condensed" if all(page.body.is_condensed for page in pages) else placing.grid.notation,
        None if first is None else bool(on_top),
        placing.table.shape.index("b") < placing.table.shape.index("V"),
        main.role.sign if main else None,
        corners[0] if corners else None,
        method,
        () if placing.table.names else tuple(pages[0].names[j] for j in placing.columns),
        main is not None and _is_negated(main, style),
        main is not None and not _is_negated(main, None),
    )


def _is_negated(row: CostRow, style: Style | None) -> bool:
    """Whether the row's label, or the style, shows that the objective was turned round."""
    label = key(row.typed.label or "")
    if label in DIFFERENCES:
        return DIFFERENCES[label] != row.role.sign
    if style and label[:1] != "-":
        return row.role.sign != style.row_sign
    return label.endswith("'") and not row.role.objective.name.endswith("'")


def event(page: Page, before: Page | None) -> Event:
    body = page.body
    if before is None:
        return Event.SET_UP if page.is_setup else Event.LATER
    if body.entered:
        return Event.PIVOT if len(body.entered) == 1 else Event.SKIPPED
    goals = [{row.role.goal for row in p.cost_rows} for p in (before, page)]
    return Event.SAME_BASIS if goals[0] == goals[1] else Event.NEW_PHASE
