"""M as sheets write it: as another letter, or with its multiples in a row of their own."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from simplex_cli.coach.sheet.cells import cell_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context, is_variable, key
from simplex_cli.coach.sheet.rows import tokens_of

_LETTER = r"(?<![^\W\d])[^\W\d_](?![\w'])"
_AS_FACTOR = re.compile(rf"({_LETTER})(?: ?[-+][0-9./]+\))? +[^\W\d][0-9]+\b")
"""As in `2W x1` and `(W+3) x1`."""


def with_m_for_letter(lines: Sequence[Line], context: Context) -> Sequence[Line]:
    letter = letter_for_m(lines, context)
    return (
        lines if letter == "M" else [line._replace(text=_as_m(line.text, letter)) for line in lines]
    )


def letter_for_m(lines: Sequence[Line], context: Context) -> str:
    """The course's letter, or any that stands among the numbers of rows and is no variable."""
    letter = context.m
    if letter == "M":
        found = Counter(letter for line in lines for letter in _letters(line.text))
        letter, count = found.most_common(1)[0] if found else ("M", 0)
        letter = letter if count > 1 and key(letter) not in ("z", "i", context.objective) else "M"
    return "M" if key(letter) in context.variables else letter


def _letters(text: str) -> Iterator[str]:
    if len(text) > 2_000 or not re.search(_LETTER, text) or re.search("[≤≥]|[<>]=", text):
        return
    if re.match(r"\s*-?\w+'?\s+=\s", text) and not re.search(r"[^\W\d]{2} [^\W\d]{2}", text):
        yield from _AS_FACTOR.findall(text)
    tokens = text.replace(" ", "").split() if text.count("\t") > 3 else tokens_of(_closed(text))
    numbers = [bool(cell_of(re.sub(_LETTER, "M", token))) for token in tokens]
    if sum(numbers) < 4 or 2 * sum(numbers) < len(tokens):
        return
    # At the start of a row a letter is its label, and z-800 at the end is its corner.
    for k, token in enumerate(tokens[1:], 1):
        is_corner = k == len(tokens) - 1 and re.match(rf"-?{_LETTER}", token)
        if numbers[k] and not is_corner and re.search("[0-9]", token):
            yield from re.findall(_LETTER, token)


def _as_m(text: str, letter: str) -> str:
    return re.sub(rf"(?<![^\W\d]){letter}(?![\w'])", "M", _closed(text, letter))


def _closed(text: str, letter: str = _LETTER) -> str:
    """`3+ W` is one entry."""
    return re.sub(rf"(?<=[0-9][-+]) (?={letter})", "", text)


def with_m_rows_joined(lines: Sequence[Line], context: Context) -> list[Line] | None:
    """Each row M added, times M, to the objective row above it. None if there is no such row."""
    result: list[Line] = []
    for line in lines:
        label, *multiples = tokens_of(line.text) or [""]
        above = tokens_of(result[-1].text) if label.strip("()*") == "M" and result else []
        start = len(above) - len(multiples)
        is_pair = start > 0 and len(multiples) > 1 and not is_variable(above[0], context.variables)
        if is_pair and all(map(cell_of, [*multiples, *above[start:]])):
            pairs = zip(above[start:], multiples, strict=True)
            sums = [rest if m == "0" else f"({m})M+({rest})" for rest, m in pairs]
            result[-1] = result[-1]._replace(text=_retyped(result[-1], [*above[:start], *sums]))
        else:
            result.append(line)
    return result if len(result) < len(lines) else None


def _retyped(line: Line, tokens: list[str]) -> str:
    """In a table, each stays in its cell."""
    fields, waiting = line.text.split("\t"), iter(tokens)
    if sum(bool(field.strip()) for field in fields) != len(tokens):
        return "  ".join(tokens)
    return "\t".join(field.strip() and next(waiting) for field in fields)
