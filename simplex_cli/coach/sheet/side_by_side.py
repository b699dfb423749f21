"""Dictionaries that stand side by side, put one below another."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from simplex_cli.coach.sheet.cells import NAME
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context

_NEXT = re.compile(rf"(?<=[\w)])(?:\t|  )[\s|│→]*(?=-?{NAME}\s*=)")
"""The gap before the subject of another equation."""


def one_below_another(lines: Sequence[Line], context: Context) -> list[Line]:
    """The lines get new places in the order, if any has moved."""
    result: list[Line] = []
    for count, group in groupby(lines, key=lambda line: len(_parts(line))):
        run = [*group]
        is_table = count > 1 and len(run) > max(context.constraints, 1)
        result += _by_columns(run) if is_table else run
    if len(result) == len(lines):
        return result
    return [line._replace(order=k) for k, line in enumerate(result)]


def _parts(line: Line) -> list[str]:
    parts = _NEXT.split(line.text) if line.text.count("=") > 1 else []
    has_terms = any(re.search(r"=.*[^\W\d]", part) for part in parts)
    return parts if has_terms and all(part.count("=") == 1 for part in parts) else []


def _by_columns(run: list[Line]) -> Iterator[Line]:
    for column in zip(*map(_parts, run), strict=True):
        yield from (line._replace(text=text) for line, text in zip(run, column, strict=True))
        yield run[-1]._replace(text="")
