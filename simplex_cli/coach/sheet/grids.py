"""Lines gathered into grids: one for each tableau or dictionary of the file."""

import re
from collections.abc import Iterator, Sequence

from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.dictionaries import dictionaries, systems
from simplex_cli.coach.sheet.equations import equation_blocks
from simplex_cli.coach.sheet.lines import BARS, Line
from simplex_cli.coach.sheet.names import Context, is_ratio_title, is_variable, key
from simplex_cli.coach.sheet.rows import Grid, TypedRow, header_of, row_of
from simplex_cli.coach.sheet.side_work import is_row_operation, ratio_tables
from simplex_cli.model.names import split_number
from simplex_cli.model.numbers import without_m


def grids_of(lines: Sequence[Line], context: Context) -> tuple[list[Grid], list[Line]]:
    """The grids, and the lines of the ratio tables and row operations between them."""
    found = [_with_variables_for_vectors(grid, context) for grid in _tables(lines, context)]
    found = [_with_x0_as_objective(grid, context) for grid in found]
    aside = [*ratio_tables(found, context)]
    aside += (grid for grid in found[1:] if is_row_operation(grid, context))
    grids = _with_objectives_named([grid for grid in found if grid not in aside], context)
    for grid in grids:
        _join_mixed_numbers(grid)
        _allow_rounding_to_units(grid)
        _mark_short_rows(grid, context)
    grids = _with_lists_told_apart(_with_blank_objective(grids, context), context)
    blocks = [*equation_blocks(lines, context)]
    grids += _with_blank_objectives([*dictionaries(blocks, lines, context)], grids, context)
    if not any(len(grid.rows) > context.constraints for grid in grids):
        grids += (grid for block in blocks for grid in systems(block, context))
    grids.sort(key=lambda grid: grid.line.order)
    return grids, [row.line for grid in aside for row in grid.rows]


def _with_variables_for_vectors(grid: Grid, context: Context) -> Grid:
    """Many courses head the column of x_j with its vector, A_j or P_j, and that of b with A_0."""
    stems = {split_number(name)[0] for name in context.variables}
    names = [key(word) for word in grid.header or () if is_variable(word, context.variables)]
    names = [name for name in names if split_number(name)[1] != 0]
    letter = names[0][0] if names else ""
    is_counted = names == [f"{letter}{j}" for j in range(1, len(names) + 1)]
    is_renamed = not stems.isdisjoint([letter, *map(key, grid.header or ())])
    if len(stems) > 1 or is_renamed or not is_counted or len(names) <= len(context.variables):
        return grid
    (stem,) = stems

    def renamed(word: str) -> str:
        if key(word) == f"{letter}0":
            return "b"
        return stem + key(word)[1:] if key(word) in names else word

    rows = [row._replace(label=row.label and renamed(row.label)) for row in grid.rows]
    return grid._replace(header=[*map(renamed, grid.header or ())], rows=rows)


def _join_mixed_numbers(grid: Grid) -> None:
    """A row that is one too long and ends in `1 1/2` has one and a half, unless 1/2 is a ratio."""
    usual = min((len(row.cells) for row in grid.rows if row.cells), default=0)
    joined = {}
    for k, row in enumerate(grid.rows):
        if len(row.cells) == usual:
            continue
        match = re.search(r"(?<![^\s|│])(-?)([1-9][0-9]*) ([0-9]+/[0-9]+)\s*$", row.line.text)
        if not match or len(row.cells) != usual + 1 or None in row.cells:
            return
        *entries, whole, part = (without_m(cell.value) for cell in row.cells if cell)
        if not 0 < part < 1 or whole / part in entries:
            return
        joined[k] = [*row.cells[:-2], Cell(whole - part if match[1] else whole + part)]
    for k, cells in joined.items():
        grid.rows[k] = grid.rows[k]._replace(cells=cells)


def _allow_rounding_to_units(grid: Grid) -> None:
    """Among decimals, a whole number of three digits or more may be a rounded one."""
    if any(cell and (cell.places or 0) > 1 for row in grid.rows for cell in row.cells):
        for row in grid.rows:
            row.cells[:] = [
                cell._replace(places=0) if cell and _is_large_and_whole(cell) else cell
                for cell in row.cells
            ]


def _is_large_and_whole(cell: Cell) -> bool:
    value = without_m(cell.value)
    return cell.places is None and value.denominator == 1 and abs(value) >= 100


def _with_x0_as_objective(grid: Grid, context: Context) -> Grid:
    """Where x0 heads the one row too many, it is no auxiliary variable."""
    labels = [key(row.label or "") for row in grid.rows]
    is_extra = len(labels) == context.constraints + 1 and "x0" in (labels[0], labels[-1])
    are_variables = all(is_variable(label, context.variables) for label in labels)
    if not (is_extra and are_variables) or "x0" in context.variables:
        return grid

    def renamed(word: str) -> str:
        return context.objective if key(word) == "x0" else word

    rows = [row._replace(label=renamed(row.label or "")) for row in grid.rows]
    return grid._replace(header=grid.header and [*map(renamed, grid.header)], rows=rows)


def _with_objectives_named(grids: list[Grid], context: Context) -> list[Grid]:
    """The objective row may have any label: it is the one at either end that is no variable."""
    columns = {
        key(word)
        for grid in grids
        for word in grid.header or ()
        if is_variable(word, context.variables)
    }
    for grid in grids:
        labels = [key(row.label or "") for row in grid.rows]
        if not all(labels) or any(map(context.is_objective, labels)) or len(labels) < 2:
            continue
        stems = [split_number(name)[0] for name in (*labels, *columns, *context.variables)]
        k = next((k for k in (-1, 0) if stems.count(split_number(labels[k])[0]) == 1), None)
        if k is not None and len(labels) > context.constraints:
            grid.rows[k] = grid.rows[k]._replace(label=context.objective)
    return grids


def _mark_short_rows(grid: Grid, context: Context) -> None:
    """A constraint row has at least as many numbers as the objective row."""
    lengths = [len(row.cells) for row in grid.rows if context.is_objective(row.label)]
    for k, row in enumerate(grid.rows) if lengths else ():
        if row.label and not context.is_objective(row.label) and len(row.cells) < min(lengths):
            fault = (
                f"this row has {len(row.cells)} numbers, and the objective row has {min(lengths)}"
            )
            grid.rows[k] = row._replace(fault=fault)


def _with_lists_told_apart(grids: list[Grid], context: Context) -> list[Grid]:
    is_list = [any(", " in row.line.text for row in grid.rows) for grid in grids]
    pairs = [*zip(grids, is_list, strict=True)]
    if not any(len(grid.rows) > context.constraints and not listed for grid, listed in pairs):
        return grids
    return [grid._replace(is_marked_out=not listed) for grid, listed in pairs]


def _with_blank_objective(grids: list[Grid], context: Context) -> list[Grid]:
    """Where no tableau has an objective row, the other rows can still be marked."""
    if any(len(grid.rows) > context.constraints for grid in grids):
        return grids
    for grid in grids:
        last = grid.rows[-1]
        has_objective = any(context.is_objective(row.label) for row in grid.rows)
        if grid.header and len(grid.rows) == context.constraints and not has_objective:
            grid.rows.append(TypedRow(context.objective, [None] * len(last.cells), last.line))
    return grids


def _with_blank_objectives(found: list[Grid], tables: list[Grid], context: Context) -> list[Grid]:
    """A first dictionary may leave out the objective, which is as the problem states it."""
    if found and not tables and len(found[0].rows) == context.constraints:
        last = found[0].rows[-1]
        if not any(context.is_objective(row.label) for row in found[0].rows):
            found[0].rows.append(TypedRow(context.objective, [None] * len(last.cells), last.line))
    return found


def _tables(lines: Sequence[Line], context: Context) -> Iterator[Grid]:
    grids: list[Grid] = []
    header: tuple[list[str], Line] | None = None
    is_open = False
    for line in lines:
        row = row_of(_with_zeros(line, header, context)) if line.text else None
        if row and row.fault and is_ratio_title(title := line.text.split()[0]):
            row = row._replace(label=title)  # with dashes where there is no ratio
        words = (
            header_of(line, context.variables) if line.text and not (row and row.cells) else None
        )
        if row is None or words:
            if words or header is None or line.text or is_open:
                header = (words, line) if words else None
            above = []
            if (
                words
                and is_open
                and grids[-1].rows
                and (len(grids[-1].rows) == 1 or key(grids[-1].rows[-1].label or "") == "cj")
            ):
                above = [grids[-1].rows.pop()]  # the costs above the header
            if words:
                grids.append(Grid(words, above))
            is_open = bool(words)
        elif (
            not is_ratio_title(row.label or "")
            or context.is_objective(row.label)
            or is_variable(row.label or "", context.variables)
        ):
            if not is_open and not (header and grids[-1].header and not grids[-1].rows):
                grids.append(Grid(None, []))
            grids[-1].rows.append(row)
            is_open = True
        elif grids:
            grids[-1] = grids[-1]._replace(has_ratio_row=True)
    grids = [grid for grid in grids if grid.rows and not _is_prose(grid)]
    for grid in _merged(grids, {line.order for line in lines if line.text}, context):
        yield from _split(_with_costs_named(grid, context), context)


def _with_zeros(line: Line, header: tuple[list[str], Line] | None, context: Context) -> Line:
    """In a spreadsheet, an empty cell under a variable is 0."""
    fields = line.text.split("\t")
    titles = header[1].text.split("\t") if header else []
    # The margin of a table may have been cut off a row, or have no title.
    names = [k for k, title in enumerate(titles) if is_variable(title.strip(), context.variables)]
    if line.in_table and names and names[-1] < len(fields) <= len(titles) + 1:
        is_cut = len(fields) < len(titles) and all(
            not t.strip() or is_ratio_title(t.strip()) for t in titles[len(fields) :]
        )
        titles = [*titles, ""][: len(fields)] if is_cut or fields[-1][:6] == "ratio " else titles
    if len(fields) != len(titles) or len(fields) < 4 or sum(bool(f.strip()) for f in fields) < 3:
        return line
    # A0 heads the right-hand side, where an empty corner is no 0.
    takes_zero = (is_variable(t.strip(), context.variables) and t.strip() != "A0" for t in titles)
    filled = (
        "0" if takes and not f.strip() else f for f, takes in zip(fields, takes_zero, strict=True)
    )
    return line._replace(text="\t".join(filled))


def _is_prose(grid: Grid) -> bool:
    """A lone line such as `Sheet 3 2026`, a vector, or a template that is not filled in."""
    first = grid.rows[0]
    if not any(any(row.cells) or row.fault for row in grid.rows):
        return True
    if grid.rows[1:] or grid.header or re.search(f"[{BARS}]", first.line.text):
        return False
    return ", " in first.line.text or (len(first.cells) == 2 and len(first.label or "") > 3)


def _merged(grids: list[Grid], filled: set[int], context: Context) -> list[Grid]:
    """A blank line may also stand above the objective row, or between all rows."""
    result: list[Grid] = []
    all_single = all(len(grid.rows) == 1 for grid in grids)
    for grid in grids:
        last = result[-1] if result else None
        if last and grid.header is None and context.constraints:
            fits = len(last.rows) + len(grid.rows) <= context.constraints + 3
            is_part = min(len(last.rows), len(grid.rows)) == 1 or all(
                context.is_objective(r.label) for r in grid.rows
            )
            labels = {key(row.label or "") for row in last.rows} - {"cj", "zj"}
            is_whole = len(last.rows) > context.constraints and any(
                map(context.is_objective, labels)
            )
            between = range(last.rows[-1].line.order + 1, grid.line.order)
            is_closed = is_whole and not filled.isdisjoint(between)
            if all_single or (fits and is_part and not is_closed):
                last.rows.extend(grid.rows)
                continue
        result.append(grid)
    return result


def _with_costs_named(grid: Grid, context: Context) -> Grid:
    """A short first row without a label is c_j, if all others have one, and one is an objective."""
    first, *others = grid.rows
    is_short = not first.label and all(len(first.cells) < len(row.cells) for row in others[:1])
    labels = [row.label for row in others]
    if is_short and all(labels) and any(map(context.is_objective, labels)):
        return grid._replace(rows=[first._replace(label="cj"), *others])
    return grid


def _split(grid: Grid, context: Context) -> Iterator[Grid]:
    """Tableaux that stand directly above each other, or have only a rule between them."""
    costs = int(key(grid.rows[0].label or "") == "cj")
    rows, size = grid.rows[costs:], len(grid.rows) - costs
    labels = [key(row.label or "") for row in rows if context.is_objective(row.label)]
    count = labels.count(labels[0]) if labels else 1
    if not labels and size > context.constraints + 3 - (context.constraints < 3):
        heights = (context.constraints + 1, context.constraints + 2)
        count = next((size // height for height in heights if size % height == 0), 1)
    if count < 2 or size % count or size // count <= context.constraints:
        yield grid
        return
    height, in_table = size // count, grid.line.in_table
    for start in range(0, size, height):
        own = rows[start : start + height]
        # The header holds for as long as the rows are as wide, and their labels are among it.
        is_as_wide = max(len(r.cells) for r in own) == max(len(r.cells) for r in rows[:height])
        has_names = not {key(r.label or "") for r in own}.isdisjoint(map(key, grid.header or ()))
        header = grid.header if not start or (is_as_wide and has_names and in_table) else None
        yield Grid(header, grid.rows[: costs * (not start)] + own)
