"""One line as a row of a tableau or as its header, and the grid that they make."""

import re
from typing import Literal, NamedTuple

from simplex_cli.coach.sheet.cells import NAME, Cell, cell_of, mixed_number
from simplex_cli.coach.sheet.lines import BARS, Line
from simplex_cli.coach.sheet.names import is_variable
from simplex_cli.documents.characters import folded
from simplex_cli.model.errors import InputError
from simplex_cli.model.numbers import without_m

_PART = r"\(?-?[0-9][0-9.,]{0,60}(?:/[0-9]{1,60})?\)?"
_RATIO = re.compile(rf"(?<![^\s{BARS}(])({_PART}) ?[/:] ?({_PART}) ?[=≈~] ?(-?[0-9][0-9.,/]*)")
_DIFFERENCE = re.compile(r"(?i)\b([cz]) ?[ji]? ?- ?([cz]) ?[ji]?(?![\w'])")
_MARKS = re.compile(r"<-+|-+>|[←→↑↓*:=\[\]]+")
_GAP, _ENTRY = rf"[\s{BARS}]+", r"[-+0-9./M()\[\]{]*[0-9M]\^?[\])}*]?"
_LABEL_WITH_EQUALS = re.compile(
    rf"^(\s*-?{NAME})\*?\s*=(?=[\s{BARS}]*(?:{_ENTRY}{_GAP}){{2}}[\[({{]?-?[0-9M])"
)
_VALUE_BEFORE_LABEL = re.compile(
    rf"^\s*[ZzFf] ?= ?({_ENTRY}){_GAP}([ZzCcΔ]j?(?: ?- ?[ZzCc]j?)?)(?={_GAP}{_ENTRY}{_GAP}{_ENTRY})"
)
_LABEL_ON_RIGHT = re.compile(
    rf"\s*((?:(?>{_ENTRY}{_GAP})){{4,}})([A-LN-Za-z][0-9]*'?)(?: ?= ?({_ENTRY}))?"
    rf"(?:{_GAP}({_ENTRY}(?: ?= ?{_ENTRY})?|(?i:none)|-+))?[\s{BARS}]*"
)
_MATRIX_NAME = re.compile(r"^\s*[\[(]\D{1,20}=")
_REMARK = re.compile(r"(?<=[0-9M)\]]) +(?:←|<-+|#|//) *\S*[^\W\d].*")
_OPERATION = re.compile(rf"[{BARS}] *(?:[:*/]|[-+][-+0-9./*() ]*[A-LN-Z])[^{BARS}]*$")
"""Beyond a bar, as `- 2·III` or `: 4`."""
_BLANK = re.compile(r"_+|\?+")


class TypedRow(NamedTuple):
    label: str | None
    cells: list[Cell | None]
    """None where the template's blank was left."""
    line: Line
    cost: Cell | None = None
    """A number before the label."""
    ratio: Cell | None = None
    fault: str | None = None
    """Why a line of numbers cannot be read as a row."""


def tokens_of(text: str) -> list[str]:
    text = _DIFFERENCE.sub(lambda m: f"{m[1]}j-{m[2]}j".lower(), text)
    fields = re.split(f"[\t{BARS}]" if len(re.findall(f"[{BARS}]", text)) > 4 else "\t", text)
    tokens: list[str] = []
    for field in fields:
        whole = field.replace(" ", "")
        if len(fields) > 3 and (mixed := mixed_number(field)):
            tokens.append(mixed)
            continue
        if len(fields) > 2 and "M" in whole and cell_of(whole):
            tokens.append(whole)
            continue
        # `80 + M` is one entry, and `- 5` is -5.
        field = re.sub(
            r"(?<=[0-9M)]) ([-+]) (?=[0-9./()]*M)|(?<=M) ([-+]) (?=[0-9(])", r"\1\2", field
        )
        field = re.sub(
            r"(?<=[0-9M]) (\+)(?=[0-9./]*M)|(?<![^\s|│])(-) (?=[0-9M(a-zA-Z])", r"\1\2", field
        )
        field = re.sub(r"(?<=[\[(]) +| +(?=[\])])", "", field)
        tokens += re.sub(f"[{BARS};]", " ", field).split()
    return tokens


def row_of(line: Line) -> TypedRow | None:
    """A run of at least two numbers, perhaps with a label before it and a ratio after."""
    try:
        return _row(line)
    except InputError as error:
        return TypedRow(None, [], line, fault=error.report.message)


def _row(line: Line) -> TypedRow | None:
    text, ratio = _without_ratio(_MATRIX_NAME.sub("", _with_label_first(line)))
    if (remark := _REMARK.search(text) or _OPERATION.search(text)) and "nnn" in _kinds(
        tokens_of(text[: remark.start()])
    ):
        text = text[: remark.start()]
    if re.fullmatch(
        r"\s*(?:[^\W\d]\w*,? +)?[\[( ]*[-0-9./M+]+(?:, +[-0-9./M+]+){2,}[\]), ]*", text
    ):
        text = re.sub(r", |[\[\]()]|,$", " ", text)
    # An = may stand for the bar before the right-hand side; with no row before it, it is a formula.
    left, *right = re.split("[=≈≤≥]|~(?= )", text, maxsplit=1)
    if right and not re.search(
        "nnn|^[nw]?w?nn$", _kinds(tokens_of(left.replace(" - ", " minus ")))
    ):
        return None
    tokens = [token for token in tokens_of(text) if not _MARKS.fullmatch(token)]
    cells = [cell_of(token) for token in tokens]
    numeric = _kinds(tokens)
    match = re.fullmatch(r"(n{0,2}w{1,3}(?:nw)?|)(n{2,})(w.*)?", numeric)
    if match is None or (
        re.search("nn", match[3] or "") and not _is_remark(tokens[match.end(2) :])
    ):
        _refuse_if_numbers(tokens, numeric)
        return None
    start, end = match.span(2)
    if end - start < 3 and len(tokens) - end > 4 and not re.search(f"[{BARS}\t]", text):
        return None
    words = [
        t.strip(":*←→<>") for t, kind in zip(tokens[:start], numeric, strict=False) if kind == "w"
    ]
    if not words and end == len(tokens) - 1 and _is_label(last := tokens[end]):
        words = [] if last[3:].isalpha() else [last]  # a word on the right is a remark
    before = [cell for cell in cells[:start] if cell]
    ratio = ratio or next((c for c in cells[end : end + 2] if c and numeric[end:] == "wn"), None)
    if ratio and not _RATIO.search(line.text) and tokens[end] not in ("ratio", "θ", "min"):
        _refuse_if_numbers(tokens, numeric)
    if (
        before
        and words
        and not _is_label(words[-1])
        and not re.fullmatch(r"-?\w+['⁺⁻+-]*", words[-1])
    ):
        _refuse_if_numbers(tokens, numeric)
    label = words[-1] if words and _is_label(words[-1]) else " ".join(words) or None
    return TypedRow(label, cells[start:end], line, before[-1] if before else None, ratio)


def _with_label_first(line: Line) -> str:
    """Books label a row `x3 =` or `Z = 12  Zj`, or have a column with `x3 = 6` on the right."""
    match = _LABEL_ON_RIGHT.fullmatch(line.text) if len(line.text) < 2_000 else None
    if match is None:
        return _LABEL_WITH_EQUALS.sub(r"\1 ", _VALUE_BEFORE_LABEL.sub(r"\2  \1", line.text))
    numbers, label, value, ratio = match.groups("")
    if value and cell_of(value) not in map(cell_of, tokens_of(numbers)):
        raise InputError(f"{label} = {value} is not the right-hand side of this row")
    return f"{label}  {numbers}  {ratio}" if value or ratio else line.text


def _kinds(tokens: list[str]) -> str:
    """An n for each number or blank, and a w for each word."""
    return "".join("n" if cell_of(token) or _BLANK.fullmatch(token) else "w" for token in tokens)


def _without_ratio(text: str) -> tuple[str, Cell | None]:
    """`1000/20 = 50` is a ratio, but in `1 1/4 = 40` the sign only stands for a bar."""
    match = _RATIO.search(text) if "/" in text or ":" in text else None
    if match is None:
        return text, None
    top, bottom, result = (cell_of(part.strip("()")) for part in match.groups())
    repeats_a_cell = (
        top and top in map(cell_of, tokens_of(text[: match.start()])) and top.value != 1
    )
    is_true = (
        top
        and bottom
        and result
        and bottom.value
        and result.is_(top.value / without_m(bottom.value))
    )
    return (
        (text[: match.start()].rstrip("( "), result) if repeats_a_cell or is_true else (text, None)
    )


def _is_label(word: str) -> bool:
    is_name = re.fullmatch(rf"-?{NAME}|cj-zj|zj-cj", word)
    return bool(is_name) and word.lower() not in ("min", "tie", "pivot", "none", "inf", "row")


def _is_remark(tokens: list[str]) -> bool:
    return sum(cell_of(token) is None for token in tokens) > 2


def _refuse_if_numbers(tokens: list[str], kinds: str) -> None:
    """A line of numbers with one thing in it that is none must not pass as prose."""
    if kinds.count("n") < 3 or "nn" not in kinds or kinds.count("w") > 3:
        return
    strange = tokens[max(0, kinds.find("nw") + 1)]
    is_date = re.fullmatch(
        r"[0-9]+[-.][^\W\d]{3}|[^\W\d]{3}[-.][0-9]+|[0-9]+([-./])[0-9]+\1.*", strange
    )
    if is_date:
        raise InputError(f'"{strange[:40]}" seems to be a fraction that was made into a date')
    raise InputError(f'"{strange[:40]}" is no number')


def header_of(line: Line, variables: frozenset[str]) -> list[str] | None:
    """The words of a line that names columns. `variables` has the keys of the problem's names."""
    text = re.sub(r"(?i)\b(eq|no|nr|var|sol|coeff?|[a-z]\.[a-z])\.", r"\1", line.text.strip())
    if re.search(r"[=≈≤≥]\s*[-(0-9]|[.,] |\.$", text):
        return None
    words = [word.strip("*↓↑[]") for word in tokens_of(text)]
    words = [word for word in words if word and not _MARKS.fullmatch(word)]
    names = [word for word in words if is_variable(word, variables)]
    is_prose = any(
        re.match(r"ent(er|r)|leav|pivot|in$|out$|and$|is$|vstup", folded(w)) for w in words
    )
    is_delimited = re.search(f"[{BARS}\t]", line.text)
    has_numbers = any(cell_of(word) and word not in ("1", "-1") for word in words)
    enough = len(names) >= (1 if is_delimited else 2) or (len(names) == 1 and len(words) == 2)
    enough |= bool(is_delimited) and sum(len(word) == 1 and word.isalpha() for word in words) > 3
    has_signs = any(word in ("+", "-") for word in words)
    return words if enough and not (is_prose or has_numbers or has_signs) else None


class Grid(NamedTuple):
    header: list[str] | None
    rows: list[TypedRow]
    notation: Literal["tableau", "dictionary", "equations"] = "tableau"
    """In the last two, a missing term is 0."""
    has_ratio_row: bool = False
    start: Line | None = None
    """Where it stands, if its rows were first written elsewhere."""
    aside: tuple[Line, ...] = ()
    """Lines of numbers that touch it, and are no rows of it."""
    is_marked_out: bool = True
    """False for a list of vectors in a sheet that lays its tableaux out otherwise."""

    @property
    def line(self) -> Line:
        return self.start or self.rows[0].line
