"""The values that a line of the answer gives: `x1 = 4`, `x = (4, 1/2)`, "a profit of 36"."""

import re
from collections.abc import Iterator
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import NAME, Cell, cell_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import apart_from_words, key
from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import CHINESE, in_work
from simplex_cli.model.problem import Sense

_VALUE = r"-?(?:[0-9]+(?:,[0-9]+(?![0-9]*[^\W\d])|\.[0-9]+)?(?:/[0-9]+)?|\.[0-9]+)"


_CHAIN = rf"{_VALUE}(?:\s*[=≈~]\s*{_VALUE})*"


_END = r"(?![0-9/]|[.,][0-9]|[^\W\d]| ?[-+*(]| ?[=≈]| [^\W\d][0-9']*\b(?! ?[=≈*]))"


_STAR = r"\^?\*?"


_ASSIGNMENT = re.compile(
    rf"(?<![\w'/)])(?<![-+*] )(?<![+*])((?:-?{NAME}{_STAR}"
    rf"(?:\([^()=]*\))?\s*[=≈~]\s*)+)({_CHAIN}){_END}"
)


_VECTOR = re.compile(
    rf"(?:((?<![\w'])\([^()=]*\)|{NAME}){_STAR}\s*[=≈]\s*)?(?<![\w*])[(\[]\s*({_VALUE}"
    rf"(?:\s*[,;\s]\s*{_VALUE})+)\s*[)\]](?! ?\+)(?:(?:\^T)? ?/ ?([1-9][0-9]{{0,20}}))?"
)


_IN_WORDS = re.compile(
    r"(?i)\b(?:value|optimum|maximum|minimum|objective|profit|costs?|(?:max|min)(?= is))\b"
    rf"(?: (?:is|of))?[: ]+({_VALUE}){_END}"
)
_OF_OBJECTIVE = re.compile(r"(?i)(?:opt|m[ai][xn]|obj|func|best|\b[zf]\b|^\W*$)\S* ?$")
_LOOSE = re.compile(
    rf"[^0-9,()<>≤≥]{{0,60}}(?:[ :=]|(?<=[{CHINESE}]))(?<![-+*/] )({_VALUE})"
    r"(?: ?[€£₽元円]|(?: [^\W\d]{2,})?(?:[ .;!。]*$|, [^\W\d]{2}))"
)
"""What follows a word such as "profit" in "the profit is then 36 euros."."""
_TERM = r"[0-9./]*[^\W\d][0-9]*\b"
_OBJECTIVE_FORMULA = re.compile(rf"\bof -?{_TERM}(?: ?[-+] ?{_TERM}){{1,30}}")
_ABOUT_A_STEP = re.compile(
    r"ratio|rapport|quot|raz[ao]|cocient|podil|отнош|itera|итера|tab|step|pivot|\brows?\b|column"
    r"|redu[icz]|shadow|dual|marginal|range|increas|decreas|\bper\b|coef|page|exerc|problem"
)
_OF_A_STEP = re.compile(r"redu[icz]|ratio|column|direction|\brows?\b")
_AMOUNT = re.compile(
    rf"(?<![\w.,/(])(?<![-+*=≤≥<>] )({_VALUE}) (?:[^\W\d]+ (?:of|de|von) ({NAME})|([^\W\d]{{3,}}))"
    r"\b(?! ?[-+*=≤≥<>])"
)
_NUMBER_OF = re.compile(rf"(?i)\b(?:number|amount|units) of ({NAME}) ?(?::| is) ?({_VALUE}){_END}")
_RESPECTIVELY = re.compile(
    rf"\b((?:{NAME}, ){{0,20}}{NAME},? and {NAME}) are (.{{1,200}}?),? respectively"
)


_WORKED = re.compile(
    rf"(?<![\w'/)])({NAME}){_STAR}(?:\([^()=]{{1,9}}\))?\s*="
    rf"(?:(?:(?!, |; "
    rf"| (?:and|at|when|where|with|for|so) )[^=≈]){{1,200}}[=≈]){{1,5}}\s*({_VALUE}){_END}"
)


_CURRENCY = r"(?:R[spM]|Bs|S/|US|USD|EUR|IDR)\.?|[A-Z](?=[0-9]{3}|[0-9]+[.,][0-9]{3})|[€£₹¥₽₺]"
_PAIR = rf"({NAME}) ?[:,;][ ,;]*({_VALUE})"
_MIXED = r"([0-9]{1,9}) ([0-9]{1,9})/([0-9]{1,9})"


class Claim(NamedTuple):
    name: str
    """Empty for a vector or an objective value that has none."""
    values: list[Cell]
    line: Line
    is_vector: bool = False
    is_dual: bool = False
    sense: Sense | None = None
    """As in `max z = 13`."""
    is_worked: bool = False
    is_loose: bool = False
    """Whether only a word in its sentence ties it to the objective."""
    is_bare: bool = False
    """Whether not even a word does: a number or a vector that stands alone, or after "value"."""


_Found = tuple[re.Match[str], Claim]


def names_objective(text: str) -> bool:
    return bool(in_work("objective").search(folded(text)))


def names_best(text: str) -> bool:
    return bool(re.search("m[ai][xkn]s?[iy]m|opt[iy]m", folded(text)))


def values_in(
    line: Line, is_dual: bool, variables: frozenset[str]
) -> tuple[list[Claim], list[Cell]]:
    """The claims, and the numbers that are part of none."""
    text = _with_commas(_tidied(_with_row_spelt_out(line.text, variables), is_dual), variables)
    found = [*_worked(text, line), *_vectors(text, line, is_dual), *_assigned(text, line, is_dual)]
    for match in _IN_WORDS.finditer(text):
        is_bare = match[0][:5].lower() == "value" and not _OF_OBJECTIVE.search(
            text[: match.start()]
        )
        cells = filter(None, [cell_of(match[1])])
        found += [(match, Claim("", [cell], line, is_bare=is_bare)) for cell in cells]
    found += _amounts(text, line, variables)
    if not found and (cell := cell_of(text.rstrip("."))):
        return [Claim("", [cell], line, is_bare=True)], []
    claims, rest = [], text
    for match, claim in sorted(found, key=lambda pair: pair[0].start()):
        before = text[: match.start()][-40:].lower()
        if claim.values and not re.search(
            r"\b(?:from|was|than|instead of|not|slacks?:?|surplus\w*:?) $", before
        ):
            word = re.search(r"\b(max|min)\w*\.? $", before) or re.search(
                "(max|min)", claim.name.lower()
            )
            sense = Sense(word[1]) if word else None
            claims.append(claim._replace(sense=sense, line=line.part_with(match[0].split()[-1])))
            rest = rest[: match.start()] + " " * len(match[0]) + rest[match.end() :]
    for sentence in re.split(r"(?<=[.;。])\s", _OBJECTIVE_FORMULA.sub("of it", folded(rest))):
        words = () if _ABOUT_A_STEP.search(sentence) else in_work("objective").finditer(sentence)
        loose = next(filter(None, (_LOOSE.match(sentence, word.end()) for word in words)), None)
        if loose and (cell := cell_of(loose[1])):
            claims.append(Claim("", [cell], line.part_with(loose[1]), is_loose=True))
    return claims, numbers_in(rest)


def _with_row_spelt_out(text: str, variables: frozenset[str]) -> str:
    """In a row of a table, the only number is that of the name before it."""
    name, *cells = [field.strip(" =:") for field in text.split("\t") if field.strip()] or [""]
    numbers = [cell for cell in cells if cell_of(cell)]
    if re.fullmatch(NAME, name) and len(numbers) == 1:
        text = f"{name} = {'; '.join(sorted(cells, key=numbers.count, reverse=True))}"
    return apart_from_words(text, variables)


def _with_commas(text: str, variables: frozenset[str]) -> str:
    """Words of any language may part two values: `x1 = 30 kg a x2 = 20`."""

    def parted(match: re.Match[str]) -> str:
        words = match[1].split()
        return (
            match[0] if key(words[0]) in variables else f"{', ' * (len(words[0]) < 2)}{match[0]}, "
        )

    return re.sub(rf"(?<=[0-9])((?: [^\W\d]+){{1,6}}) (?={NAME}{_STAR} ?=)", parted, text)


def all_numbers(text: str) -> list[Cell]:
    """Also those with a currency, or with groups of thousands."""
    text = _tidied(apart_from_words(text, frozenset()), False)
    return numbers_in(re.sub(r"(?<=[.,][0-9]{3})[.,]0+\b", "", text))


def numbers_in(text: str) -> list[Cell]:
    """A comparison with 0 is only a remark on signs."""
    text = re.sub(r"(?:[<>≤≥]=?|with) ?0(?![0-9]|[.,/][0-9])", " ", text)
    return [*filter(None, map(cell_of, re.findall(rf"(?<![\w.]){_VALUE}", text)))]


def _tidied(text: str, is_dual: bool) -> str:
    text = " ".join(text.replace("\t", " , ").split()).replace(", = ,", "=")
    text = re.sub(r"([=≈(,] ?-) ", r"\1", text)
    text = re.sub(rf"(?<=[= ])(?:{_CURRENCY}) ?(?=[-0-9])", "", text)
    text = re.sub(r"(?<=[^\W\d][0-9]) is (?=-?[0-9][0-9./ ]*(?:,|and|\.?$))", " = ", text)
    # F(4; 6) = 58 gives the point and its value.
    text = re.sub(
        rf"\b([FfZzL])(\({_VALUE}(?:[;,] ?{_VALUE})+\)) ?= ?({_VALUE}){_END}", _at_point, text
    )
    text = re.sub(r"(?<=[0-9]) and (?=[1-9]/[2-9]\b(?! [^\W\d]|,? resp))", " ", text)
    text = re.sub(
        r"(?:(?<=[=≈:] )|(?<=[^\W\d]{2} ))-?[1-9][0-9]{0,2}(?: [0-9]{3})+(?![0-9/])",
        lambda m: m[0].replace(" ", ""),
        text,
    )
    text = re.sub(r"(?<=[^\W\d])\^\*", "*", re.sub(r"(?<=[^\W\d])\^T(?= ?=)", "", text))
    text = re.sub(r"(?<=[0-9]) ?\| ?(?=[-0-9][-0-9./, ]*[)\]])", ", ", text)
    text = re.sub(r"\(([0-9]{1,9})\+([0-9]{1,9})/([0-9]{1,9})\)", _improper, text)
    # Where spaces part the entries of a vector, `(3 1/2)` has two.
    text = re.sub(rf"(?<![\w./,]){_MIXED}(?![0-9])", lambda m: _unmixed(m, text), text)
    if re.fullmatch(rf"(?:[^\W\d]+:)?[ ,;]*(?:{_PAIR}[ ,;]*){{1,30}}", text):
        text = ", ".join(f"{name} = {value}" for name, value in re.findall(_PAIR, text))
    if is_dual:
        text = re.sub(rf"(?<=:) ?({_VALUE}(?:, {_VALUE})+)\.?$", r" (\1)", text)
    return text


def _at_point(match: re.Match[str]) -> str:
    return f"{match[1]} = {match[3]} at {match[2]}"


def _unmixed(match: re.Match[str], text: str) -> str:
    before, after = text[: match.start()][-200:], text[match.end() :][:200]
    opened, closed = (
        re.search(r"[(\[]([^()\[\]]*)$", before),
        re.match(r"[^()\[\]]*(?=[)\]])", after),
    )
    is_spaced = opened and closed and not re.search("[,;=]", opened[1] + closed[0])
    return match[0] if is_spaced else _improper(match)


def _improper(match: re.Match[str]) -> str:
    whole, top, bottom = map(int, match.groups())
    return f"{whole * bottom + top}/{bottom}" if top < bottom else match[0]


def _worked(text: str, line: Line) -> Iterator[_Found]:
    """In `z = 3(2) + 5(6) = 36` the last number is the claim."""
    for match in _WORKED.finditer(text):
        is_whole = match[0].count("(") == match[0].count(")")
        if is_whole and not _ASSIGNMENT.match(text, match.start()) and (cell := cell_of(match[2])):
            yield match, Claim(match[1], [cell], line, is_worked=True)


def _vectors(text: str, line: Line, is_dual: bool) -> Iterator[_Found]:
    for match in _VECTOR.finditer(text):
        has_decimal_commas = re.search(r";|, ", match[2])
        numbers = re.split(r"\s*;\s*|,?\s+" if has_decimal_commas else r"[,\s]+", match[2])
        cells = [cell for cell in map(cell_of, numbers) if cell]
        cells = [cell._replace(value=cell.value / Fraction(match[3] or 1)) for cell in cells]
        names = re.findall(NAME, match[1] or "")
        if names[1:] and len(names) == len(cells):
            for name, cell in zip(names, cells, strict=True):
                yield match, Claim(name, [cell], line, False, is_dual)
        elif names or not _is_working(text[: match.start()], is_dual):
            yield (
                match,
                Claim(
                    names[0] if names else "",
                    cells,
                    line,
                    True,
                    is_dual,
                    is_bare=not (names or is_dual),
                ),
            )


def _is_working(before: str, is_dual: bool) -> bool:
    """Whether a vector without a name ends a formula, or has a title such as "ratios:"."""
    title = re.search(r"[^.,;:]*:\s*$", before[-60:])
    is_step = title and not is_dual and _OF_A_STEP.search(folded(title[0]))
    return before.rstrip().endswith("=") or bool(is_step)


def _assigned(text: str, line: Line, is_dual: bool) -> Iterator[_Found]:
    for match in _ASSIGNMENT.finditer(text):
        before = text[: match.start()][-40:]
        follows_number = re.search(r"(?<![\w=≈])[-0-9./]+ $", before)
        if follows_number and not re.search(r"[=≈] ?[-0-9./]+ $", before):
            continue  # that number is its coefficient
        cells = [cell for cell in map(cell_of, re.findall(_VALUE, match[2])) if cell]
        for name in re.split(r"\s*[=≈~]\s*", match[1])[:-1]:
            yield match, Claim(re.sub(r"\^?\*", "", name), cells, line, False, is_dual)


def _amounts(text: str, line: Line, variables: frozenset[str]) -> Iterator[_Found]:
    """As in "30 tables", "2 units of x1" and "x and y are 3 and 7 respectively"."""
    pairs = [(m, m[2] or m[3], m[1]) for m in _AMOUNT.finditer(text)]
    pairs += [(m, m[1], m[2]) for m in _NUMBER_OF.finditer(text)]
    for match in _RESPECTIVELY.finditer(text) if "respectively" in text else ():
        names, numbers = (re.split(r",? and |, ", part) for part in match.groups())
        pairs += [(match, *pair) for pair in zip(names, numbers, strict=False)]
    for match, word, number in pairs:
        name = next((name for name in (word, f"{word}s") if key(name) in variables), None)
        if name and (cell := cell_of(number)):
            yield match, Claim(name, [cell], line)
