"""From a sheet to the keys of simplex.toml that make `solve` print its like."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from simplex_cli.coach.fitting.objective_rows import CostRow
from simplex_cli.coach.fitting.roles import Goal
from simplex_cli.coach.habits.margins import Margins, margins_of
from simplex_cli.coach.marking.attempts import Terms
from simplex_cli.coach.marking.page import Page
from simplex_cli.coach.marking.sorting import Sorted, best_reading
from simplex_cli.coach.moves import Demands
from simplex_cli.coach.sheet.big_m import letter_for_m, with_m_for_letter
from simplex_cli.coach.sheet.cuts import cuts
from simplex_cli.coach.sheet.ending import Ending
from simplex_cli.coach.sheet.lines import Line, lines_of
from simplex_cli.coach.sheet.names import DIFFERENCES, key
from simplex_cli.coach.task import Task
from simplex_cli.documents.blocks import Document
from simplex_cli.model.course import Layer, complaint_about, course_of, shortest
from simplex_cli.model.errors import InputError
from simplex_cli.model.names import Numbering, split_number
from simplex_cli.model.numbers import exact, magnitude
from simplex_cli.model.settings import Artificials, Method, Rule
from simplex_cli.model.standardise import standardise
from simplex_cli.model.tableau import ColumnKind

Setting = tuple[str, Any]
_PREFIXES = {
    ColumnKind.SLACK: "slack-names",
    ColumnKind.SURPLUS: "surplus-names",
    ColumnKind.ARTIFICIAL: "artificial-names",
}


class Habits(NamedTuple):
    layer: Layer
    """Only what differs from the defaults."""
    unsettled: Sequence[str]
    """The keys that matter, and that the sheet does not show."""
    has_mistakes: bool


def habits_of(task: Task, sheet: Document) -> Habits:
    lines = lines_of(sheet)
    found = _reading(task, lines, Demands())
    if not found.attempts or len(found.puzzles) > found.understood:
        why = (
            f"Line {found.puzzles[0][1].line}: {found.puzzles[0][1].reason}."
            if found.puzzles
            else None
        )
        raise InputError(
            "there is no tableau or dictionary of this problem here",
            hint=why or "Copy one with its titles and labels, and name its problem after the file.",
        )
    attempt = max(found.attempts, key=lambda attempt: len(attempt.pages))
    pages, notation = attempt.pages, attempt.marking.notation
    assert notation
    rows = [row for page in pages for row in page.cost_rows if row.role.holds == "d"]
    real = [row for row in rows if not row.role.goal.is_phase_one]
    margins = margins_of(pages[0], with_m_for_letter(lines, task.context), task.context)
    layer: dict[str, Any] = {"m-letter": letter_for_m(lines, task.context)}
    layer["style"] = notation.layout if notation.layout in ("condensed", "dictionary") else "z-row"
    layer["objective-row"] = "bottom" if notation.objective_on_top is False else "top"
    layer["rhs"] = "left" if notation.rhs_on_left else "right"
    layer["both-objectives"] = any(_has_both(page) for page in pages)
    layer |= _table(pages, margins)
    layer |= (
        _objective(task, (real or rows)[0], rows, margins, pages[0].body.is_dictionary)
        if rows
        else ()
    )
    layer |= _method(pages[0], notation.method, real)
    layer |= _names(task, pages[0], layer)
    if found.faults == 0 and len(pages) > 1:
        rules = (Rule.BLAND, Rule.DANTZIG)
        fits = [rule for rule in rules if not _reading(task, lines, Demands(rule)).faults]
        layer |= {"rule": fits[0]} if len(fits) == 1 else {}
    unsettled = [] if "rule" in layer else ["rule"]
    if layer["style"] != "dictionary" and not any(row.expected[-1] for row in rows):
        unsettled += [] if margins.corner_has_name else ["corner"]
    layer = {name: value for name, value in layer.items() if not complaint_about(name, value)}
    return Habits(shortest(layer), unsettled, bool(attempt.slips))


def _has_both(page: Page) -> bool:
    goals = {row.role.goal for row in page.cost_rows if key(row.typed.label or "") != "m"}
    return any(goal.is_phase_one for goal in goals) and Goal.Z in goals


def _reading(task: Task, lines: Sequence[Line], demands: Demands) -> Sorted:
    return best_reading(Terms(task, Ending(), demands, None), cuts(lines, task.context))


def _table(pages: Sequence[Page], margins: Margins) -> Iterator[Setting]:
    holds = {row.role.holds for page in pages for row in page.cost_rows}
    has_costs = margins.has_costs or holds != {"d"}
    yield "cb-column", has_costs
    yield "zj-row", "zj" in holds or not has_costs
    yield "z-column", "z" in pages[0].body.placing.table.shape
    yield "row-numbers", margins.has_row_numbers
    yield "basis-column", "right" if margins.basis_on_right else "left"
    yield from margins.words.items()


def _objective(
    task: Task, row: CostRow, rows: Sequence[CostRow], margins: Margins, is_dictionary: bool
) -> Iterator[Setting]:
    """The numbers settle the signs only together with the sense; the label tells them apart."""
    label, given = (row.typed.label or "").replace(" ", ""), task.forms[False].objective.name
    alike = [r for r in rows if r.role.goal == row.role.goal and r.typed.cells[-1]]
    sign, corner = row.role.sign, next((r for r in alike if r.expected[-1]), row).role.corner_sign
    is_minus = bool(row.typed.z and row.typed.z.value < 0) and label[:1] != "-"
    is_minus |= is_dictionary and label[:1] == "-"
    is_primed = label.endswith("'") and not given.endswith("'") and row.role.goal is not Goal.W
    difference = DIFFERENCES.get(key(label))
    if is_minus or is_primed or difference == -sign:
        sign, corner = -sign, -corner
        yield "solve-as", "min" if row.role.objective.sense.sign > 0 else "max"
        yield "negated-name", "-z" if is_minus else "prime"
    elif row.role.objective.sense.sign > 0:
        # Phase I may maximise minus the sum of the artificials.
        for turned in [r for r in rows if r.role.goal is Goal.W and r.role.sign != sign][:1]:
            has_minus = (turned.typed.label or "").startswith("-") != label.startswith("-")
            is_minus = has_minus or bool(turned.typed.z and turned.typed.z.value < 0 < corner)
            yield "solve-as", "max"
            yield "negated-name", "-z" if is_minus else "prime"
    if margins.has_costs and not alike:
        corner = 1  # the z_j row holds z
    yield "objective-sign", "cj-zj" if sign > 0 else "zj-cj"
    yield "corner", "equation" if margins.corner_has_name else "z" if corner > 0 else "-z"
    name = label.lstrip("-")
    is_title = margins.has_costs or name[:1] in "Δδσ" or name[1:] == "j" or difference
    if is_title:
        is_usual = difference and margins.has_costs
        yield from () if is_usual or not name else [("objective-label", label)]
        return
    if not (row.role.goal.is_phase_one or task.problem.objective_name):
        yield "objective-name", name.rstrip("'") if is_primed else name
    for first in [r for r in rows if r.role.goal.is_phase_one and r.typed.label][:1]:
        other = (first.typed.label or "").lstrip("-")
        yield from [("phase-one-name", other)] if key(other) != "m" else ()


def _method(page: Page, method: Method | None, real: Sequence[CostRow]) -> Iterator[Setting]:
    has_m_row = any(key(row.typed.label or "") == "m" for row in page.cost_rows)
    yield from [("method", Method.BIG_M if has_m_row else method)] if method else ()
    for row in real[:1]:
        if row.role.goal is Goal.NUMBER_FOR_M:
            yield "big-m", exact(magnitude(row.role.objective.costs[-1]))


def _names(task: Task, page: Page, so_far: Layer) -> Layer:
    """Of the ways to name and number the added variables, the first that gives most of theirs."""
    placing, columns = page.body.placing, page.body.own.columns
    if not placing.table.names or "column-names" in so_far:
        shown: Sequence[int] = ()
    else:
        shown = [j for j in placing.columns if columns[j].kind in _PREFIXES]
    own_stems = {split_number(name)[0].lower() for name in task.problem.names}
    prefixes: dict[str, str] = {}
    for j in shown:
        stem, number = split_number(page.names[j])
        if number is not None and stem.isalpha():
            goes_on = stem.lower() in own_stems or stem == "x"
            prefixes.setdefault(_PREFIXES[columns[j].kind], "x" if goes_on else stem)
    if "slack-names" not in prefixes and "surplus-names" in prefixes:
        prefixes["slack-names"] = prefixes.pop("surplus-names")
    if prefixes.get("surplus-names") == prefixes.get("slack-names"):
        prefixes.pop("surplus-names", None)
    if prefixes.get("artificial-names") == ("x" if prefixes.get("slack-names") == "x" else "a"):
        del prefixes["artificial-names"]
    theirs = [(key(page.names[j]), columns[j].kind) for j in shown]

    def misfit(layer: Layer) -> tuple[int, int]:
        form = standardise(task.problem, course_of([{**so_far, **layer}]).settings)
        added = (c for c in sorted(form.columns, key=lambda c: c.rank) if c.kind in _PREFIXES)
        ours = [(key(column.name), column.kind) for column in added]
        has_artificials = any(kind is ColumnKind.ARTIFICIAL for _, kind in theirs)
        ours = [pair for pair in ours if has_artificials or pair[1] is not ColumnKind.ARTIFICIAL]
        # Only a whole tableau has its columns in a fixed order.
        return len({*ours} ^ {*theirs}), so_far["style"] == "z-row" and ours != theirs

    options = (
        {**prefixes, "numbering": numbering, "artificials": artificials}
        for artificials in Artificials
        for numbering in Numbering
    )
    return min(options, key=misfit) if theirs else {}
