"""Typst: its markup, its calls such as #table(...), and its formulas."""

import re

from simplex_cli.documents import formulas
from simplex_cli.documents.blocks import Places
from simplex_cli.documents.marked_text import CELL, END, FORMULAS, GAP, MATRIX, TABLE
from simplex_cli.documents.pieces import Piece, joined
from simplex_cli.documents.spans import Spanning, Spans, span_of
from simplex_cli.model import limits
from simplex_cli.model.errors import LimitError

_SYMBOLS = {
    **dict.fromkeys(("lt.eq", "lt.eq.slant", "lt.equiv"), "≤"),
    **dict.fromkeys(("gt.eq", "gt.eq.slant", "gt.equiv"), "≥"),
    **dict.fromkeys(("dot", "dot.c", "dot.op", "times"), "·"),
    **dict.fromkeys(("dots", "dots.h", "dots.c", "dots.h.c"), "…"),
    **dict.fromkeys(("arrow", "arrow.r", "arrow.r.long"), "→"),
    **dict.fromkeys(("quad", "wide"), GAP),
    **dict.fromkeys(("space", "thin", "med", "thick"), " "),
    **dict.fromkeys(("infinity", "oo"), "∞"),
    "in": "∈",
    "forall": "∀",
    "sum": "∑",
    "RR": "R",
    "ZZ": "Z",
    "NN": "N",
    "eq": "=",
    "lt": "<",
    "gt": ">",
    "eq.not": "≠",
    "plus": "+",
    "minus": "-",
    "top": "T",
    "sqrt": "√",
    "comma": ",",
    "alpha": "α",
    "beta": "β",
    "lambda": "λ",
    "mu": "μ",
    "theta": "θ",
    "zeta": "ζ",
    "pi": "π",
    "xi": "ξ",
    "omega": "ω",
    "sigma": "σ",
    "Delta": "Δ",
    "approx": "≈",
}
_WRAPPERS = re.compile(
    r"bold|upright|italic|cal|bb|display|inline|lr|op|limits|underline|text|underbrace|overline|arrow"
)
_STATEMENT = re.compile(r"#(?:set|show|let|import|include)\b")
_CALL = re.compile(r"#([a-zA-Z][\w.-]*\w|\w)")
_WORD = re.compile(r"[^\W\d_]+(?:\.[a-z]+)*")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


def read_typst(text: Piece, places: Places) -> Piece:
    text = text.sub(r"(?<!:)//.*|/\*(?:[^*/]|\*(?!/)|/(?!\*))*+\*/", "")
    return _Reader(text, places).markup("")


class _Reader:
    def __init__(self, text: Piece, places: Places) -> None:
        self._piece, self._text, self._places = text, text.text, places
        self._at = self._depth = 0

    def _take(self, length: int = 1, instead: str | None = None) -> Piece:
        piece = self._piece[self._at : self._at + length]
        self._at += length
        return piece if instead is None or not piece else Piece.at(piece.offsets[0], instead)

    def _goes_on(self, closers: str) -> bool:
        if self._depth > limits.NESTING:
            offset = self._piece.offsets[self._at - 1]
            place = self._places.place(offset, offset + 1)
            raise LimitError(f"Typst may be nested {limits.NESTING} deep", place)
        return self._at < len(self._text) and self._text[self._at] not in closers

    def _next(self, pattern: str | re.Pattern[str]) -> str:
        match = re.compile(pattern).match(self._text, self._at)
        return match[0] if match else ""

    # markup := (text | "$" formula "$" | call | "[" markup "]")*
    def markup(self, closers: str) -> Piece:
        parts: list[Piece] = []
        self._depth += 1
        while self._goes_on(closers):
            if self._next(r"\$"):
                is_display = self._next(r"\$\s") and not closers
                parts += [self._take(1, FORMULAS * bool(is_display)), self._formula("$")]
                parts.append(self._take(1, END * bool(is_display)))
            elif self._next(_CALL):
                parts.append(self._call())
            elif self._next(r"\["):
                parts += [self._take(), self.markup("]"), self._take()]
            elif marker := self._next(
                r"(?<![^\n]) *(?:=+ |[-+](?= +\$))|\\(?=\s)|(?<!\w)[*_]|[*_](?!\w)|`+"
            ):
                shown = "\n" if marker == "\\" else "•" if marker[-1] in "-+" else ""
                parts.append(self._take(len(marker), shown))
            else:
                self._at += bool(self._next(r"\\."))
                parts.append(self._take(len(self._next(r"[^\W_]+")) or 1))
        self._depth -= 1
        return joined(parts)

    # call := "#" name ["(" arguments ")"] ("[" markup "]")*
    def _call(self) -> Piece:
        if self._next(_STATEMENT):
            self._code("\n")
            return Piece()
        name = self._take(len(self._next(_CALL) or self._next(_WORD))).text.lstrip("#")
        cells, columns = self._arguments() if self._next(r"\(") else ([], 0)
        while self._next(r"\["):
            self._take()
            cells.append(Spanning(self.markup("]")))
            self._take()
        if name not in ("table", "grid"):
            contents = [cell.content for cell in cells]
            is_block = any("\n" in content.text for content in contents)
            return joined(contents, "\n" if is_block else " ")
        spans, waiting = Spans(), iter(cells)
        rows = iter(lambda: spans.row(waiting, max(columns, 1)), [])
        return joined([TABLE, joined((joined(row, CELL) for row in rows), "\n"), END])

    def _cell(self) -> Spanning:
        """As in `table.cell(colspan: 2)[...]`."""
        settings = dict(re.findall(r"(col|row)span *: *([0-9]+)", self._next(r"[^)\[]{0,300}")))
        content = self._call().strip()
        return Spanning(content, span_of(settings.get("col")), span_of(settings.get("row")))

    def _arguments(self) -> tuple[list[Spanning], int]:
        """The content among them, and the number of columns. Other named ones are settings."""
        contents: list[Spanning] = []
        columns = 0
        self._depth += 1
        self._take()
        while self._goes_on(")"):
            if setting := self._next(r"[\w-]+ *:"):
                self._take(len(setting))
                value = self._code(",)").strip()
                columns = _count(value) if setting.startswith("columns") else columns
            elif self._next(r"\["):
                self._take()
                contents.append(Spanning(self.markup("]").strip()))
                self._take()
            elif self._next(r"\$"):
                self._take()
                contents.append(Spanning(self._formula("$").strip()))
                self._take()
            elif string := self._next(r'"[^"\n]*"'):
                contents.append(Spanning(self._take(len(string))[1:-1]))
            elif self._next(r"(?:table|grid)\("):
                contents.append(Spanning(self._call()))
            elif self._next(r"(?:table|grid)\.cell\("):
                contents.append(self._cell())
            elif self._next(r"\("):
                contents += self._arguments()[0]
            else:
                self._take(len(self._next(r"[\w.]+")) or 1)
        self._take()
        self._depth -= 1
        return contents, columns

    def _code(self, closers: str) -> str:
        """Passes over code, up to a closer outside its brackets."""
        start, depth = self._at, 0
        while self._goes_on("" if depth else closers):
            character = self._take(len(self._next(r'"[^"\n]*"')) or 1).text
            depth = max(depth + (character in _CLOSERS) - (character in _CLOSERS.values()), 0)
        return self._text[start : self._at]

    # formula := (symbol | string | name "(" formula ")" | "_" script | "^" script | call)*
    def _formula(self, closers: str) -> Piece:
        parts: list[Piece] = []
        self._depth += 1
        while self._goes_on(closers + "$"):
            if self._next(_CALL):
                parts.append(self._call())
            elif string := self._next(r'"[^"\n]*"'):
                parts.append(joined([" ", self._take(len(string))[1:-1], " "]))
            elif word := self._next(_WORD):
                self._word(word, parts)
            elif self._next(r"[_^]\("):
                is_lower = self._take(2).text[0] == "_"
                script, before = self._formula(")"), "".join(part.text for part in parts[-3:])
                self._take()
                parts.append(
                    formulas.subscript(script, before) if is_lower else formulas.superscript(script)
                )
            elif self._next(r"\(") and ")" in closers:
                parts += [self._take(), self._formula(")"), self._take(len(self._next(r"\)")))]
            elif marker := self._next(r"&|\\(?=\s)"):
                parts.append(self._take(1, CELL if marker == "&" else "\n"))
            else:
                self._at += bool(self._next(r"\\."))
                parts.append(self._take())
        self._depth -= 1
        return joined(parts)

    def _word(self, word: str, parts: list[Piece]) -> None:
        is_call = self._text.startswith("(", self._at + len(word))
        if not (is_call and (word in ("frac", "mat", "vec", "cases") or _WRAPPERS.fullmatch(word))):
            parts.append(self._take(len(word), _SYMBOLS.get(word)))
            return
        self._take(len(word) + 1)
        rows: list[list[Piece]] = [[]]
        is_framed = True
        while self._goes_on(")$"):
            if setting := self._next(r"\s*[\w-]{2,} *:(?!=)"):
                self._take(len(setting))
                value = self._code(",;)")
                is_framed &= not ("delim" in setting and ("none" in value or "{" in value))
            else:
                rows[-1].append(self._formula(",;)").strip(" \n"))
            if self._take(len(self._next("[,;]"))).text == ";":
                rows.append([])
        self._take(len(self._next(r"\)")))
        cells = [cell for row in rows for cell in row]
        if word == "frac" and len(cells) == 2:
            formulas.with_fraction(parts, *cells)
        elif word in ("mat", "vec", "cases"):
            lines = (joined(row, CELL) for row in rows) if word == "mat" else cells
            opening = FORMULAS if word == "cases" else MATRIX if is_framed else TABLE
            parts.append(joined([opening, joined(lines, "\n"), END]))
        else:
            parts += cells[:1]


def _count(columns: str) -> int:
    """A number, a list of widths, or one that is made as `(auto,) * 7` or `range(7).map(...)`."""
    made = re.search(r"^(?:range\()?([0-9]{1,3})(?:$|\)| ?\*)|,\) ?\* ?([0-9]{1,3})$", columns)
    return int(made[1] or made[2]) if made else columns.rstrip(", )").count(",") + 1
