"""A sheet's blocks as lines of text, in which a tab ends each cell of a table."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, groupby, pairwise
from typing import NamedTuple

from simplex_cli.documents.blocks import Document, Places, Table
from simplex_cli.documents.characters import VULGAR_FRACTIONS, plain, vulgar_fraction
from simplex_cli.documents.pieces import Piece
from simplex_cli.model.errors import Place

BARS = "|│┃║¦"
REDUCED = "ĉ"
_NUMPY_ROW = re.compile(r"\[[-+0-9.,e \t]*\]")
"""As numpy prints it, with `3.` for 3."""
_RULE = re.compile(rf"[-=_+:─━═┼╪╋├┤┌┐└┘┬┴↑^ \t{BARS}]*")


class Line(NamedTuple):
    number: int
    text: str
    place: Place
    in_table: bool = False
    order: int = 0
    """Among all the lines, of which several can come from one line of the file."""
    doubt: str | None = None
    """What the file has in this line that could not be read."""
    parts: tuple[tuple[int, str], ...] = ()
    """The line and the text of its cells or pieces, if they stand in several lines."""
    continues: bool = False
    """Whether it stands beside the line before, in a formula with a matrix."""

    def joined(self, other: "Line") -> "Line":
        parts = (*self.parts, (other.number, other.text))
        return self._replace(text=f"{self.text} {other.text.strip()}", parts=parts)

    def part_with(self, text: str) -> "Line":
        """With the number of the line in which this text stands, if it stands in only one."""
        numbers = [number for number, part in self.parts if text == part]
        if not numbers and self.text.count(text) == 1:
            numbers = [number for number, part in self.parts if text in part]
        return self._replace(number=numbers[0]) if len(numbers) == 1 else self


def lines_of(document: Document) -> list[Line]:
    """Rules are left out, since they stand inside tableaux as well as between them."""
    doubts = {document.places.line(left.offset): left.message for left in document.omissions}
    lines = [
        line._replace(text=spelt_out(line.text), doubt=doubts.get(line.number))
        for line in _lines(document)
        if not line.text.lstrip().startswith("%")
    ]
    return [
        line._replace(text=line.text if line.text.strip() else "", order=k)
        for k, line in enumerate(_single_spaced(_rejoined(lines)))
        if not (line.text.strip() or line.in_table) or not _is_rule(line)
    ]


def _is_rule(line: Line) -> bool:
    """A lone sign beside a matrix is an operator."""
    is_operator = line.continues and not line.in_table and len(line.text.strip()) == 1
    return bool(_RULE.fullmatch(line.text)) and not is_operator


def _lines(document: Document) -> list[Line]:
    places = document.places
    lines = [Line(1, "", places.place(0, 0))]
    follows_vector = False
    for block in document.blocks:
        last = lines[-1]
        vector = _vector(block) if isinstance(block, Table) else None
        if isinstance(block, Table) and not vector:
            rows = [*_rows(block, places, last)]
            rows[:1] = (row._replace(continues=block.continues) for row in rows[:1])
            is_apart = rows and not (_has_bar_typed(rows[0]) and "&" not in rows[0].place.text)
            gaps = [Line(row.number, "", row.place) for row in (last, *rows[-1:]) if is_apart]
            lines += [*gaps[:1], *rows, *gaps[1:]]
        elif isinstance(block, Table):
            line = _line(block.rows[0], vector or "", places, last)
            is_beside = block.continues or last.text.rstrip().endswith("=")
            line = line._replace(parts=tuple(_numbered(chain(*block.rows), places)))
            joined = line._replace(text=f"{last.text} {vector}")
            lines[len(lines) - is_beside :] = [joined if is_beside else line]
        elif block.continues and follows_vector:
            lines[-1] = last.joined(_line([block.piece], block.piece.text, places, last))
        else:
            line = _line([block.piece], block.piece.text, places, last)
            lines.append(line._replace(continues=block.continues))
        follows_vector = bool(vector)
    return lines[1:] if not lines[0].text else lines


def _single_spaced(lines: list[Line]) -> list[Line]:
    """Where a blank line follows every line, as in some pastes, only several of them part two."""
    filled = [line for line in lines if line.text.strip()]
    gaps = [second.number - first.number for first, second in pairwise(filled)]
    if len(gaps) < 6 or min(gaps) < 2 or 2 * gaps.count(2) < len(gaps):
        return lines
    result = filled[:1]
    for gap, line in zip(gaps, filled[1:], strict=True):
        result += [line._replace(text="", in_table=False), line] if gap > 2 else [line]
    return result


def with_dashes_as_bullets(lines: Sequence[Line]) -> Iterator[Line]:
    """Equations that all start with a dash and a space may be a list."""
    for _, group in groupby(lines, key=lambda line: "=" in line.text):
        run = [*group]
        is_list = run[1:] and all(re.match(r"\s*- .*=", line.text) for line in run)
        yield from (r._replace(text=r.text.replace("-", "•", 1)) if is_list else r for r in run)


def _vector(table: Table) -> str | None:
    """A matrix of one row or one column, in a line."""
    if not table.is_matrix or (table.rows[1:] and any(row[1:] for row in table.rows)):
        return None
    entries = (" ".join(cell.text.split()) for row in table.rows for cell in row)
    return f"({', '.join(filter(None, entries))})"


def _numbered(cells: Iterable[Piece], places: Places) -> Iterator[tuple[int, str]]:
    return ((places.line(c.offsets[0]), c.text) for c in map(Piece.strip, cells) if c)


def _line(pieces: list[Piece], text: str, places: Places, last: Line) -> Line:
    filled = [piece for piece in map(Piece.strip, pieces) if piece]
    if not filled:
        return Line(last.number, text, last.place)
    place = places.place(filled[0].offsets[0], filled[-1].offsets[-1] + 1)
    return Line(place.line, text, place)


def _is_drawn(line: Line) -> bool:
    """Bars in plain text part groups of columns, unless there is one round every cell."""
    typed = line.place.text.strip()
    bars = sum(map(typed.count, BARS))
    return 0 < bars < 5 and "&" not in typed and not (bars > 3 and typed[0] == typed[-1] == "|")


def _has_bar_typed(line: Line) -> bool:
    """Rules drawn in plain text may part one tableau into several tables."""
    return any(bar in line.place.text for bar in BARS)


def _rows(table: Table, places: Places, last: Line) -> Iterator[Line]:
    for row in table.rows:
        cells = (cell.text.replace("\t", " ") for cell in row if cell.text.strip() not in (*BARS,))
        last = _line(row, "\t".join(cells), places, last)
        parts = tuple(_numbered(row, places))
        last = last._replace(parts=parts) if parts and parts[0][0] != parts[-1][0] else last
        if _is_drawn(last):
            yield last._replace(text=last.text.replace("\t", "│") + "│" * (len(row) == 1))
        else:
            yield last._replace(in_table=True)


def spelt_out(text: str) -> str:
    if not text.isascii():
        # A bar or a hat makes a cost a reduced one; over another letter it marks an artificial.
        text = re.sub("(?<![A-Za-z])[cC][\u0302-\u0305]", REDUCED, text)
        text = re.sub("(?<=[A-Za-z])[\u0302-\u0305]", "", text)
        text = re.sub(r"(?<=[0-9)]) ?• ?(?=[-0-9(])", "*", text)
        text = text.replace("⁻¹", "^-1").replace("ᵀ", "^T")
        text = re.sub(f"([0-9]*)([{VULGAR_FRACTIONS}])", _vulgar, text)
        text = "\t".join(map(plain, text.split("\t")))
    text = re.sub(
        r"[$`]|\*\*|(?<![^\s|])==(?=[-\w])|(?<=[\w)])==(?![^\s|])|(?<=[^\W\d]) +(?='+(?![^\W\d]))",
        "",
        text,
    )
    text = re.sub(r"\^\(?([0-9]+)\)?/_\(?([0-9]+)\)?", r"\1/\2", text)  # raised over lowered
    text = re.sub(r"^(?:##)? *\[[0-9]+,\]|\[,[0-9]+\]", "", text)  # as R numbers them
    text = _NUMPY_ROW.sub(lambda match: re.sub(r"(?<=[0-9])\.(?![0-9])", "", match[0]), text)
    text = re.sub(r"(?<![^\W\d])([^\W\d])_(?=[0-9]|[jBi]\b)", r"\1", text)
    text = re.sub(r"'_(?:j\b|\(j\))", "'j", text)
    return re.sub(r"\^\+", "⁺", re.sub(r"\^-(?![0-9])", "⁻", text))


def _vulgar(match: re.Match[str]) -> str:
    fraction = vulgar_fraction(match[2])
    return f"({match[1]}+{fraction})" if match[1] else fraction


def _rejoined(lines: list[Line]) -> list[Line]:
    """A wide tableau that `solve` split by columns, put together again."""
    result: list[Line] = []
    k = 0
    while k < len(lines):
        line, k = lines[k], k + 1
        if line.text.strip() != "continued:":
            result.append(line)
            continue
        while result and not _has_bar(result[-1]):
            result.pop()
        start = k
        while k < len(lines) and _has_bar(lines[k]):
            k += 1
        for back, more in zip(range(start - k, 0), lines[start:k], strict=True):
            if -back <= len(result):
                rest = re.split(f"[{BARS}┼]|-\\+-", more.text, maxsplit=1)[1]
                result[back] = result[back]._replace(text=f"{result[back].text}  {rest}")
    return result


def _has_bar(line: Line) -> bool:
    return bool(re.search(f"[{BARS}┼]|-\\+-", line.text))
