"""Tables cut down to the columns under the variables, one for the right-hand side, and a label.

This is for margins that are not understood. Which column has the right-hand side is left to the
problem: each candidate is tried.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from simplex_cli.coach.sheet.cells import cell_of
from simplex_cli.coach.sheet.entries import entry_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context, is_ratio_title, is_variable

_ZERO = re.compile(r"[.*]?")
_STRUCK = re.compile(r"[-x/]+")


def under_titles(lines: Sequence[Line], side: int, context: Context) -> list[Line]:
    """With the column before the variables if `side` is -1, that after them if 1, or neither."""
    result: list[Line] = []
    for has_cells, group in groupby(
        _without_inner_gaps(lines, context), key=lambda line: line.text.count("\t") > 2
    ):
        run = [*group]
        rows = [[field.strip() for field in line.text.split("\t")] for line in run]
        starts = [k for k, row in enumerate(rows) if has_cells and _variables(row, context)]
        result += run[: starts[0]] if starts and starts[0] > 1 else () if starts else run
        for start, end in zip(starts, [*starts[1:], len(run)], strict=False):
            result += _cut(run[start:end], rows[start:end], side, context)
    return result


def _without_inner_gaps(lines: Sequence[Line], context: Context) -> Iterator[Line]:
    """An empty line before the tableau is complete does not end its table."""
    missing = 0
    for line in lines:
        titles = [field.strip() for field in line.text.split("\t")]
        if line.text:
            is_header = titles[3:] and _variables(titles, context)
            missing = context.constraints + 1 if is_header else missing - 1 if titles[3:] else 0
        if line.text or missing <= 0:
            yield line


def _variables(titles: Sequence[str], context: Context) -> range | None:
    """The longest run of titles that may be variables. A single letter may be one."""
    may_be = [is_variable(t, context.variables) or (len(t) == 1 and t.isalpha()) for t in titles]
    runs = [[*run] for is_it, run in groupby(range(len(titles)), may_be.__getitem__) if is_it]
    longest = max(runs, key=len, default=[])
    has_numbers = sum(bool(cell_of(title)) for title in titles) > 1
    return range(longest[0], longest[-1] + 1) if longest[1:] and not has_numbers else None


def _cut(lines: list[Line], rows: list[list[str]], side: int, context: Context) -> Iterator[Line]:
    titles, span = rows[0], _variables(rows[0], context) or range(0)
    width = max(map(len, rows))
    cells = [[*row, *[""] * (width - len(row))] for row in rows[1:]]
    entries = [[entry_of(cell, context) for cell in row] for row in cells]
    body = [k for k, row in enumerate(entries) if any(row[j] for j in span)]

    def count(column: int) -> int:
        return sum(bool(entries[k][column]) for k in body)

    # One letter also heads the labels; a dropped column has only dashes.
    kept = [j for j in span if count(j) or not any(cells[k][j] for k in body)]
    beside = range(span.stop, width) if side > 0 else range(span.start)[::-1] if side else ()
    rhs = [j for j in beside if 2 * count(j) >= len(body)][:1]
    columns = sorted([*kept, *rhs])
    is_sparse = any(not cells[k][j] for k in body for j in kept)
    yield lines[0]._replace(
        text="\t".join(["", *(titles[j] if j in kept else "b" for j in columns)])
    )
    for k, line in enumerate(lines[1:]):
        words = [cell.strip("()= ") for j, cell in enumerate(cells[k]) if j not in columns]
        label = _label(words, context)
        if k not in body or (is_ratio_title(label) and not context.is_objective(label)):
            continue
        zeros = columns if is_sparse and label and not context.is_objective(label) else kept
        typed = [
            entries[k][j] or ("0" if j in zeros and _ZERO.fullmatch(cells[k][j]) else cells[k][j])
            for j in columns
        ]
        yield line._replace(
            text="\t".join([label, *("" if _STRUCK.fullmatch(t) else t for t in typed)])
        )


def _label(words: Sequence[str], context: Context) -> str:
    def is_label(word: str) -> bool:
        is_letter = len(word) == 1 and word.isalpha()
        is_name = is_letter or is_variable(word, context.variables) or context.is_objective(word)
        return is_name and not cell_of(word)

    return next((word for word in words if is_label(word.replace(" ", ""))), "")
