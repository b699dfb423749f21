"""The equations of a sheet, found among the labels and remarks of their lines."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import NAME, Cell, terms_of
from simplex_cli.coach.sheet.lines import BARS, Line
from simplex_cli.coach.sheet.names import Context, is_variable, key
from simplex_cli.formats.languages import meanings
from simplex_cli.model.numbers import ONE, without_m

_BULLET = re.compile(
    r"^\s*(?:[•*{] +|- +(?=\([0-9]+\)|\S+ =))?"
    r"(?:\(?(?:[0-9]{1,2}|[A-Z]|[IVi]+)'*\) *(?:=>|[⇒→:])?)?"
)
_WORD = re.compile(r"\s*(?:(m(?:ax|in))(?:_?\([^()]*\)|_)|([^\W\d]+(?:\.[^\W\d]+)*)[.:]?\s)")
_BREAK = re.compile(rf"[\t{BARS}→⇒←]|->|=>|<-|  | (?=\()")
_CLAUSE_END = re.compile(r"[,;:.](?:\s|$)|(?<![-+*=])\s[^\W\d]+\s(?![-+*=])")
_CELL_WITHOUT_SIGN = re.compile(r"(?<=[^\W_])\t+(?=[0-9./]*[^\W\d]\w*\t)")


class TypedEquation(NamedTuple):
    left: dict[str, Cell]
    right: dict[str, Cell]
    line: Line
    fault: str | None = None

    @property
    def subject(self) -> str | None:
        """The name in `name = ...`, or in `5 name = ...` where fractions are cleared."""
        (name, cell), *others = self.left.items()
        is_whole = cell.places is None and without_m(cell.value).denominator == 1 and cell.value > 0
        return name if name and is_whole and not others else None

    @property
    def has_terms(self) -> bool:
        return bool(set(self.right) - {""})


def equation_blocks(lines: Sequence[Line], context: Context) -> Iterator[list[TypedEquation]]:
    """Runs of lines that each hold an equation."""
    block: list[TypedEquation] = []
    for line in _one_equation_each(lines, context):
        last, text = block[-1] if block else None, line.text.lstrip()
        if last and not text and len(block) <= context.constraints and last.subject:
            continue  # each equation of a dictionary may be a paragraph of its own
        # `x = 2 - (1 - y)` goes on with `= 1 + y`, and a long sum with `+ 2y`.
        if last and (text[:1] == "=" or (text[:2] in ("+ ", "- ") and "=" not in text)):
            start = last.line.text.partition("=")[0] if text[:1] == "=" else last.line.text
            place = line if text[:1] == "=" else last.line
            if longer := _equation(place._replace(text=f"{start} {text}"), context):
                block[-1] = longer
                continue
        if equation := _equation(line, context) or (last and _unreadable(line, last, context)):
            block.append(equation)
        elif block:
            yield block
            block = []
    yield from [block] if block else []


def equations_among_words(line: Line, context: Context) -> Iterator[TypedEquation]:
    """Those of the form `x1 = 3 + 2x2 - s1`, each up to the next word or comma."""
    for clause in _CLAUSE_END.split(line.text[:2_000]):
        match = re.search(rf"(?<![^\s(])(?<![-+*=] ){NAME} ?=.*", clause or "")
        equation = match and _equation(line._replace(text=match[0]), context)
        names = set(equation.right) - {""} if equation and equation.subject else ()
        if equation and names and all(is_variable(name, context.variables) for name in names):
            yield equation


def _one_equation_each(lines: Sequence[Line], context: Context) -> Iterator[Line]:
    """Commas may part the equations, and the objective may stand bare after "maximise"."""
    follows_sense = False
    for line in lines:
        if "subject" in meanings(line.text[:40].strip(" :")):
            continue
        text = re.sub(r"@\(.*?\)(?=,|$)", "", line.text).replace("≈", "=").replace("~", "=")
        text, has_sense = _without_lead_in(text, context) if len(text) < 2_000 else ("?", False)
        parts = re.split("[,;] ", text)
        pieces = [line._replace(text=part) for part in parts]
        if (
            (has_sense or follows_sense)
            and text.strip()
            and "=" not in text
            and _sum(text, context)
        ):
            yield line._replace(text=f"{context.objective} = {text}")
        elif 1 < len(parts) <= context.constraints + 1 and all(
            (e := _equation(piece, context)) and e.has_terms for piece in pieces
        ):
            yield from pieces
        else:
            yield line._replace(text=text if text.strip() or has_sense else line.text)
        follows_sense = not text.strip() and (has_sense or (follows_sense and not line.text))


def _without_lead_in(text: str, context: Context) -> tuple[str, bool]:
    """Without a bullet, a number and words such as "subject to"; and whether they have a sense."""
    text, has_sense = _BULLET.sub("", text) + " ", False
    for _ in range(3):
        match = _WORD.match(text)
        word = (match[1] or match[2]) if match else ""
        is_name = len(word) < 2 or key(word) in context.variables
        if not match or is_name or text[match.end() :].lstrip()[:1] == "=":
            break
        is_sense = word[:3].lower() in ("max", "mak", "min", "мак", "мин") or bool(
            meanings(word) & {"max", "min"}
        )
        if not is_sense and text[match.end() :].lstrip(" ")[:1] in "+-" and match[0][-1] != "\t":
            break
        text, has_sense = text[match.end() :], has_sense or is_sense
    return text.strip(), has_sense


def _sum(text: str, context: Context) -> dict[str, Cell] | None:
    """None if it has a word, as `10 tables` has."""
    terms = terms_of(text.replace("\t", " ").strip().rstrip(".,;"), "m" in context.variables)
    words = (name for name in terms or () if len(name) > 3 and name.isalpha())
    is_plain = all(key(word) in context.variables or context.is_objective(word) for word in words)
    return terms if is_plain else None


def _equation(line: Line, context: Context) -> TypedEquation | None:
    """The longest start of the line that is one. The rest must not look like further terms."""
    if "=" not in line.text:
        return None
    text = _CELL_WITHOUT_SIGN.sub("\t+", line.text)
    breaks = [match.start() for match in _BREAK.finditer(text, text.index("=") + 2)]
    for end in [len(text), *reversed(breaks[-20:])]:
        rest = text[end:].strip()
        if re.match(r"[-+=*](?!>)", rest) and not re.match(r"-[0-9./() ]+[=<>]", rest):
            continue
        if sides := _sides(text[:end], context):
            left, right = sides
            (name, cell), *others = left.items()
            if (
                cell == Cell(-ONE)
                and context.is_objective(name)
                and not others
                and right.keys() - {""}
            ):
                left = {f"-{name}": Cell(ONE)}  # the turned objective is the subject
            return TypedEquation(left, right, line._replace(text=text[:end]))
    return None


def _sides(text: str, context: Context) -> tuple[dict[str, Cell], dict[str, Cell]] | None:
    """Of a chain such as `x3 = 6 - 2(1 - y) = 4 + 2y`, the two ends count."""
    if re.search(r"[0-9], |:|\w\s+\((?:[0-9]{1,2}|[A-Z])'*\)\W*$", text):
        return None
    parts = text.split("=")
    sides = [terms for terms in (_sum(part, context) for part in parts) if terms]
    if len(sides) < len(parts):
        return None
    is_worked = len(sides[0]) == 1 and all(len(side) > 1 for side in sides[1:])
    return (sides[0], sides[-1]) if len(sides) == 2 or is_worked else None


def _unreadable(line: Line, above: TypedEquation, context: Context) -> TypedEquation | None:
    """A row of a dictionary with a slip of the pen in it."""
    name, _, rest = line.text.partition("=")
    is_like_above = (
        above.subject and above.has_terms and not re.search(r"[=<>≤≥,]|[^\W\d]{3}", rest)
    )
    if not (
        is_like_above and is_variable(name.strip(), context.variables) and re.search("[-+]", rest)
    ):
        return None
    fault = f'"{" ".join(rest.split())[:40]}" is no sum of terms'
    return TypedEquation({name.strip(): Cell(ONE)}, {}, line, fault)
