"""A table's cells as plain entries: what stands round a number, and in the margin, is taken off."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, permutations

from simplex_cli.coach.sheet.cells import NAME, cell_of, mixed_number, terms_of
from simplex_cli.coach.sheet.lines import BARS, Line
from simplex_cli.coach.sheet.names import Context, is_ratio_title, is_variable
from simplex_cli.model.numbers import without_m

_IN_BRACKETS = re.compile(r"(?<![^\t])\(([0-9][0-9.,/ ]*)\)(?![^\t])")
_QUOTIENT = re.compile(r"[-( ]*[0-9][-0-9.,/() ]*[/:÷][-0-9.,/() ]*[=≈] *(-?[0-9][0-9.,/]*)\D*")


def with_plain_entries(lines: Sequence[Line], context: Context) -> list[Line]:
    lines = [_from_its_label(_only_its_equation(line, context), context) for line in lines]
    result: list[Line] = []
    for has_cells, group in groupby(lines, key=_has_cells):
        run = [*group]
        for table in _under_headers(run, context) if has_cells else ():
            result += _plain_table(table, context)
        result += () if has_cells else run
    return result


def with_brackets_as_minus(lines: Sequence[Line]) -> list[Line] | None:
    """A spreadsheet may write -80 as (80). None unless it could have: then no cell has a minus."""
    rows = [line.text for line in lines if line.in_table]
    if not any(map(_IN_BRACKETS.search, rows)) or any(
        re.search(r"(?:^|\t) *-[0-9]", row) for row in rows
    ):
        return None
    return [
        line._replace(text=_IN_BRACKETS.sub(r"-\1", line.text)) if line.in_table else line
        for line in lines
    ]


def _only_its_equation(line: Line, context: Context) -> Line:
    """Beside a cell that holds a whole equation, the others only number it, or give its ratio."""
    fields = line.text.split("\t")
    if len(fields) < 2 or line.text.count("=") != 1 or len(line.text) > 2_000:
        return line
    (k,) = (k for k, field in enumerate(fields) if "=" in field)
    sides = [terms_of(side) for side in fields[k].split("=")]
    names = {name for side in sides for name in side or () if is_variable(name, context.variables)}
    others = [field.strip() for field in (*fields[:k], *fields[k + 1 :])]
    has_terms = any(re.match(r"[-+]\D|[-+]$|.*\w ?[-+]", field) for field in others)
    is_alone = not has_terms and sum(bool(cell_of(field)) for field in others) < 4
    is_whole = all(sides) and names and sum(len(side or ()) for side in sides) > 2
    return line._replace(text=fields[k]) if is_whole and is_alone else line


def _from_its_label(line: Line, context: Context) -> Line:
    """Before its label a row may have its equation, or remarks. Those cells are emptied."""
    fields = re.split(f"[\t{BARS}]", line.text)
    for k in range(1, len(fields) - 3):
        label = fields[k].strip()
        is_label = is_variable(label, context.variables) or context.is_objective(label)
        if is_label and all(cell_of(field.replace(" ", "")) for field in fields[k + 1 : k + 4]):
            before = [field if cell_of(field.replace(" ", "")) else "" for field in fields[:k]]
            if any(old.strip() and not new for old, new in zip(fields, before, strict=False)):
                return line._replace(text="\t".join([*before, *fields[k:]]))
    return line


def _has_cells(line: Line) -> bool:
    fields = [field.strip() for field in line.text.split("\t")]
    is_equation = any(field[:1] in ("=", "≤", "≥") or field == "+" for field in fields[:3])
    return len(fields) > 2 and not is_equation


def _is_header(fields: Sequence[str], context: Context) -> bool:
    return sum(is_variable(field.strip(), context.variables) for field in fields) > 1 and not (
        sum(bool(cell_of(field.strip())) for field in fields) > 1
    )


def _under_headers(run: list[Line], context: Context) -> Iterator[list[Line]]:
    starts = [k for k, line in enumerate(run) if k and _is_header(line.text.split("\t"), context)]
    for start, end in zip([0, *starts], [*starts, len(run)], strict=True):
        yield run[start:end]


def entry_of(field: str, context: Context) -> str | None:
    """The number that a cell holds, without spaces."""
    text = field.strip(" ←→↑↓*✓•").removeprefix("ratio ")
    if mixed := mixed_number(text):
        return mixed
    if re.fullmatch(r"[-(]?[1-9][0-9]{0,2}(?: [0-9]{3})+(?:[.,][0-9]+)?[-)]?", text):
        text = text.replace(" ", "")
    text = re.sub(r"^([0-9][0-9.,/]*)-$", r"-\1", text)  # as some spreadsheets write a minus
    if re.search(r"[0-9] +-?[0-9]", text):
        return None
    text = text.replace(" ", "")
    # `c1 = -1` and `3 - 2·1 = 1` hold what stands last; `3 (pivot)` holds what stands first.
    text = re.sub(r"(?<=[0-9])\([^\W\dM]{2}[^()]*\)$", "", re.split("[=≈]", text)[-1])
    return text if cell_of(text) else None


def _plain_table(table: list[Line], context: Context) -> Iterator[Line]:
    rows = [[field.strip() for field in line.text.split("\t")] for line in table]
    entries = [[entry_of(field, context) for field in row] for row in rows]
    titles = rows[0] if _is_header(rows[0], context) else []
    body = [k for k, row in enumerate(entries) if sum(map(bool, row)) > 1]
    if not body or len({len(rows[k]) for k in body}) > 3:
        yield from table
        return
    width = Counter(len(rows[k]) for k in body).most_common(1)[0][0]
    end = _margin([rows[k] for k in body], [entries[k] for k in body], titles)
    for k, (line, row) in enumerate(zip(table, rows, strict=True)):
        words = [field for field in row if field]
        if k in body and (len(row) == width or titles):
            fields = _plain_row(row, entries[k], end, context)
            yield line._replace(text="\t".join(fields))
        elif k in body or not k or any(entries[k]) or _has_content(words, context):
            yield line


def _has_content(words: Sequence[str], context: Context) -> bool:
    """A row of marks has none, nor has an objective row that was left empty."""
    is_empty_row = len(words) == 1 and context.is_objective(words[0].replace(" ", ""))
    return not is_empty_row and any(re.search(r"\w|\?", word) for word in words)


def _margin(rows: list[list[str]], entries: list[list[str | None]], titles: list[str]) -> int:
    """The first column to the right of the entries."""
    end = max(map(len, rows))
    while end > 2:
        fields = [row[end - 1] for row in rows if len(row) >= end]
        count = sum(bool(row[end - 1]) for row in entries if len(row) >= end)
        title = titles[end - 1] if len(titles) >= end else ""
        has_quotients = any(map(_QUOTIENT.fullmatch, fields)) and count < len(rows)
        is_blank = any(re.fullmatch(r"_+|\?+", field) for field in fields)
        is_ratio = has_quotients or is_ratio_title(title) or re.fullmatch(r"[qQ]|\D+/\D.*", title)
        if is_blank or (count and not (is_ratio or _holds_quotients(entries, end - 1))):
            break
        end -= 1
    return end


def _holds_quotients(entries: list[list[str | None]], column: int) -> bool:
    """Whether a full row lacks a number there, and in all others it is one entry over another."""
    numbers = [
        [cell for entry in row[:column] if (cell := cell_of(entry or ""))] for row in entries
    ]
    most = max(map(len, numbers))
    own = [cell_of("".join(filter(None, row[column : column + 1]))) for row in entries]
    pairs = [
        (cell, [without_m(c.value) for c in row]) for cell, row in zip(own, numbers, strict=True)
    ]
    is_lacking = any(not cell and len(row) == most > 3 for cell, row in pairs)
    return is_lacking and all(
        cell.value and any(cell.is_(a / b) for a, b in permutations(row[:20], 2) if b)
        for cell, row in pairs
        if cell
    )


def _plain_row(row: list[str], entries: list[str | None], end: int, context: Context) -> list[str]:
    first = next(j for j, entry in enumerate(entries) if entry)
    fields = [entry or field for field, entry in zip(row, entries[:end], strict=False)]
    fields[0] = re.sub(r"^([^\W\d]{2,}|[RL])\.? ([0-9]+):?$", r"\1\2", fields[0])  # "Row 1"
    if (value := re.fullmatch(rf"({NAME}) ?=.*", row[0])) and not any("=" in f for f in row[1:end]):
        fields[0] = f"{value[1]} {entries[0] or ''}"  # `x3 = 6` in the place of a label
    last = fields[-1]
    if len(last) == 1 and last.isalpha() and last != "M" and context.is_objective(last):
        fields[-1] = "0"
    elif len(last) > 3 and last.isalpha():
        fields[-1] = ""  # a word such as "optimal" in the corner
    # Several words may head a row, as in `L1 | x3`, and the one that is a variable counts.
    labels = [j for j in range(first) if fields[j]]
    for j in labels[:-1] if labels and re.fullmatch(rf"{NAME}|\*", fields[labels[-1]]) else ():
        fields[j] = ""
    for field, entry in zip(row[end:], entries[end:], strict=True):
        quotient = _QUOTIENT.fullmatch(field)
        if ratio := quotient[1].rstrip(".,") if quotient else entry:
            if re.match(rf"{NAME} ?=", field):
                return [*fields, *row[end:]]  # a label on the right
            return [*fields, f"ratio {ratio}"] if cell_of(ratio) else fields
        if is_variable(field, context.variables):
            fields.append(field)
    return fields
