"""Reduced costs that are worked one by one, as `x1: 5 - 3 = 2` or `z1 - c1 = 5 - 3 = 2`."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from simplex_cli.coach.sheet.arrays import ARRAY
from simplex_cli.coach.sheet.cells import NAME, Cell, cell_of
from simplex_cli.coach.sheet.lines import REDUCED, Line
from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import in_work

_INDEX = r"_?\(?([a-zA-Z]?_?[0-9]+)\)?"
_PRODUCT = r"(?:[yuwpλπ]|cB)[^=,;:-]{0,12}?(?:\^-1)?[ *]{0,3}[aAP]_?[0-9]+"
_HEADS = [
    rf"(?:[{REDUCED}σΔ]|c_?bar){_INDEX}",
    rf"[cC]{_INDEX} ?- ?(?:[zZ]_?[0-9]+|{_PRODUCT})",
    rf"(?:[zZ]_?[0-9]+|{_PRODUCT}) ?- ?[cC]{_INDEX}",
    rf"({NAME}):(?= \S+ - \S+ =)",
]
_UNDER_TITLE = [rf"[cCrdδγ]'?{_INDEX}'?", r"([^\W\d]\w?[0-9]*):"]
_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_END = re.compile(
    r"[,;](?![0-9])|[→<>≤≥]|->|\.(?![0-9])|\s[^\W\d]{3}"
    rf"|(?<=[0-9M])\s+(?![-+*/=≈\s{ARRAY}])|$"
)


class ReducedCost(NamedTuple):
    variable: str
    """Its name or its number."""
    cell: Cell
    line: Line
    sign: int | None
    """1 if it is written as cj - zj, and -1 as zj - cj."""


def has_title(text: str) -> bool:
    return bool(in_work("reduced cost").search(folded(text)))


def reduced_costs_in(line: Line) -> Iterator[ReducedCost]:
    text = line.text[:2_000]
    heads = "|".join([*_HEADS, *(_UNDER_TITLE if has_title(text) else ())])
    blanked = _BRACKETS.sub(lambda match: "#" * len(match[0]), text)
    position = 0
    for match in re.finditer(rf"(?<![\w'])(?<![-+*] )(?<![-+*])(?:{heads})(?:(?<=:)| ?[=≈])", text):
        if match.start() < position:
            continue  # the middle of a chain
        start = len(text) - len(text[match.end() :].lstrip())
        end = _END.search(blanked, start)
        position = end.start() if end else start
        result = re.split("[=≈]", text[start:position])[-1].replace(" ", "")
        if not re.match(rf"\s*[(\[*{ARRAY}]", text[position:]) and (cell := cell_of(result)):
            sign = 1 if match[2] else -1 if match[3] else None
            yield ReducedCost(next(filter(None, match.groups())), cell, line, sign)
