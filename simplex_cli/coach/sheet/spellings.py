"""The many spellings of the revised method's basis, as one: B, B^-1, xB, cB and `B = {3, 4}`."""

import re

from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context, apart_from_words

_NUMBER = r"(?:_?[0-9k]\b|_?[0-9](?=[A-Za-z^])|\^?\([0-9k]\))"
"""That of the iteration."""
_RULES = [
    # (B1, B2) = (3, 4), and the same for N
    (r"\(([BN])1(?:, ?[BN][0-9])+\) ?= ?\(([0-9, ]+)\)", r"\1 = {\2}"),
    (rf"(?<![A-Za-z])[xX]_?BV?{_NUMBER}?(?![a-z])", "xB"),
    (rf"(?<![A-Za-z])[cC]_?BV?(?:{_NUMBER})?(?![a-z])", "cB"),
    (rf"(?<![A-Za-z])(?:A_?B|BV){_NUMBER}?(?= ?=|\^-1)", "B"),
    (rf"(?<![A-Za-z])NBV{_NUMBER}?(?= ?=)", "N"),
    (rf"B{_NUMBER}(?=\^-1| ?= ?(?:$|[(\[{{|│]))", "B"),
    (r"B\^\(-1\)|\bB ?inv\b|\binv\(B\)", "B^-1"),
]
_ONE_BY_ONE = re.compile(r"B\(1\) ?= ?[0-9]+(?:, ?B\([0-9]\) ?= ?[0-9]+)+")


def in_one_spelling(line: Line, context: Context) -> Line:
    text = apart_from_words(line.text, context.variables)
    if "B" in text:
        text = _ONE_BY_ONE.sub(_as_set, text)
        for pattern, spelling in _RULES:
            text = re.sub(pattern, spelling, text)
    return line._replace(text=text)


def _as_set(match: re.Match[str]) -> str:
    return f"B = {{{', '.join(re.findall('= ?([0-9]+)', match[0]))}}}"
