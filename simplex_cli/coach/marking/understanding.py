"""When a reading needs many slips, the reading is wrong, and not the student."""

from collections.abc import Iterator, Sequence

from simplex_cli.coach.findings import CellSlip, Puzzle
from simplex_cli.coach.fitting.combinations import is_row_arithmetic
from simplex_cli.coach.fitting.constraint_rows import Body
from simplex_cli.coach.marking.page import Page
from simplex_cli.coach.marking.slips import cell_findings
from simplex_cli.coach.sheet.names import is_variable, key
from simplex_cli.coach.sheet.rows import Grid
from simplex_cli.coach.sheet.shapes import Typed
from simplex_cli.coach.task import Task
from simplex_cli.model.numbers import ONE, ZERO, magnitude

MISFIT = "too many of these numbers fit no tableau of this problem"


def reason_against(page: Page) -> str | None:
    """Why the reading of this tableau should not be trusted."""
    body = page.body
    rows = [row.judged for row in body.rows] + [row.judged for row in page.cost_rows]
    slips = [slip for slip in cell_findings(page)[0] if not _is_near(slip)]
    if not slips:
        return None
    lines = {slip.line for slip in slips}
    typed = (row.line for row in body.placing.grid.rows)
    if doubt := next((line.doubt for line in typed if line.doubt and line.number in lines), None):
        return doubt
    only, *others = [row for row in page.cost_rows if row.role.holds != "cj"] or page.cost_rows
    is_short = not others and only.typed.cells[-1] is None and not only.typed.has_blanks
    if is_short and (not only.typed.label or only.judged.wrong[1:]):
        return "its objective row has one number too few"
    entries = len(rows) * (1 + sum(j not in body.own.basis for j in body.placing.columns))
    is_one_row = len({slip.row for slip in slips}) == 1 and not page.is_setup
    if not body.placing.grid.is_marked_out or len(slips) > max(
        2, entries // 2 if is_one_row else min(entries // 2, 3 + entries // 16)
    ):
        return MISFIT
    turned = [slip.column for slip in slips if slip.found == -slip.expected]
    if len(body.rows) > 1 and turned.count("rhs") >= len(body.rows) and not body.entered:
        return "all its right-hand sides have the other sign"
    # Without a pivot little is computed, so there is little to get wrong.
    if body.before and not body.entered and len(slips) > 2 and not body.placing.grid.header:
        return MISFIT
    has_no_names = body.placing.grid.header is not None and body.placing.table.names is None
    if has_no_names and not body.placing.by_position and (slips[1:] or entries < 12):
        return "the names above it do not fit its columns"
    return None


def _is_near(slip: CellSlip) -> bool:
    """A decimal within 2% speaks for the reading, though it is wrong."""
    error = magnitude(slip.found - slip.expected)
    return slip.places is not None and not error * 50 > magnitude(slip.expected)


def stray_rows(page: Page) -> Iterator[Typed]:
    """Beside an objective row that fits, one that is mostly wrong, or wrong under a word such as
    "sum", is something else."""
    fitting = [row for row in page.cost_rows if row.role.holds == "d" and not row.judged.wrong]
    for row in page.cost_rows if fitting else ():
        label = row.typed.label or ""
        is_other = label[3:].isalpha() and not page.body.placing.context.is_objective(label)
        is_other |= not (label or row.typed.is_whole) and bool(fitting[0].typed.label)
        most = 0 if is_other else max(1, len(page.body.own.nonbasic) // 2)
        if len(row.judged.wrong) > most:
            yield row.typed


def puzzle_of(task: Task, grid: Grid, reason: str | None) -> Puzzle | None:
    """None if the grid is side work: too small for a tableau, or the problem's own data."""
    context, problem = task.context, task.problem
    rows = [row for row in grid.rows if row.fault or len(row.cells) > len(problem.names)]
    has_objective = any(context.is_objective(row.label) for row in grid.rows)
    is_wide = all(len(row.cells) > len(task.forms[False].objective.costs) for row in rows)
    least = context.constraints + (not (is_wide or (grid.header and has_objective)))
    if len(rows) < max(2, least) or not grid.is_marked_out:
        return None
    faulty = next((row for row in grid.rows if row.fault), None)
    if faulty and faulty.fault:
        return Puzzle(faulty.line.number, faulty.fault) if any(r.cells for r in rows) else None
    lengths = [len(row.cells) for row in grid.rows]
    usual = max(lengths, key=lambda length: (lengths.count(length), length))
    odd = next((row for row in grid.rows if len(row.cells) != usual), None)
    if odd and lengths.count(usual) > 1 and not context.is_objective(odd.label):
        message = f"this row has {len(odd.cells)} numbers, and others of its tableau have {usual}"
        return Puzzle(odd.line.number, message)
    is_narrow = usual <= len(problem.names) + 1
    # A list of corner points is as narrow as a condensed tableau, but names no basis.
    if is_narrow and grid.header and not any(row.label for row in grid.rows):
        return None
    if (is_narrow or not (reason or (grid.header and has_objective))) and is_data(task, grid):
        return None
    return Puzzle(grid.line.number, reason or "these numbers fit no tableau of this problem")


def is_side_work(grid: Grid, bodies: Sequence[Body]) -> bool:
    """Whether a grid that fits nowhere leads from one tableau to the next, or is the dual's."""
    names = {key(name) for body in bodies for name in body.placing.table.names or ()}
    own = {key(word) for word in grid.header or () if is_variable(word, frozenset())}
    if names and own and names.isdisjoint(own) and bodies[1:]:
        return True
    before = [body for body in bodies if body.line.order < grid.line.order]
    if not 0 < len(before) < len(bodies):
        return False
    if grid.notation == "dictionary":
        # It has only the equations that change, or only the variable that enters.
        rows, real = len(before[-1].rows), before[-1].placing.frame.real
        return len(grid.rows) <= rows or len(grid.header or ()) == rows + 1 < real
    return is_row_arithmetic(grid, before[-1])


def is_data(task: Task, grid: Grid) -> bool:
    """Whether it has only numbers that the problem has."""
    form = task.forms[False]
    data = {ZERO, ONE, *map(magnitude, form.objective.costs)}
    data |= {abs(a) for row in form.equations for a in (*row.terms.values(), row.rhs)}
    return all(magnitude(cell.value) in data for row in grid.rows for cell in row.cells if cell)
