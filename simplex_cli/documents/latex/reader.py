"""LaTeX to marked text, by recursive descent."""

import re
import unicodedata
from typing import NamedTuple

from simplex_cli.documents import formulas
from simplex_cli.documents.blocks import Omission, Places
from simplex_cli.documents.latex import commands
from simplex_cli.documents.latex.cursor import Cursor
from simplex_cli.documents.latex.tokens import Token, tokens_of
from simplex_cli.documents.marked_text import CELL, CODE, END, FORMULAS, GAP, MATRIX, TABLE
from simplex_cli.documents.pieces import Piece, joined
from simplex_cli.model import limits
from simplex_cli.model.errors import LimitError


class _Macro(NamedTuple):
    parameters: int
    body: list[Token]


def read_latex(text: Piece, places: Places) -> tuple[Piece, list[Omission]]:
    if re.search(r"\\\\(?:begin\{|[lg]eq?\b)", text.text) and not re.search(
        r"(?<!\\)\\(?:begin|[lg]eq?)\b", text.text
    ):
        text = text.sub(r"\\\\", "\\")  # copied out of a program's string
    reader = _Reader(text, places)
    return reader.read(Cursor(tokens_of(text))), reader.omissions


class _Reader:
    def __init__(self, text: Piece, places: Places) -> None:
        self.omissions: list[Omission] = []
        self._places = places
        self._macros: dict[str, _Macro] = {}
        self._tokens_left = limits.EXPANSION * len(text) + 10_000
        self._has_commands = "\\" in text.text
        self._has_preamble = "\\documentclass" in text.text
        self._depth = 0
        self._in_display = self._joins_lines = False

    def read(self, cursor: Cursor) -> Piece:
        parts: list[Piece] = []
        self._depth += 1
        while cursor:
            token = cursor.take()
            if self._depth > limits.NESTING:
                raise self._limit(f"LaTeX may be nested {limits.NESTING} deep", token)
            if token.kind == "command" and token.name == "over":
                parts = [formulas.fraction(joined(parts), self.read(cursor))]
            elif token.kind == "command" and commands.FRACTION.fullmatch(token.name):
                formulas.with_fraction(parts, self._argument(cursor), self._argument(cursor))
            elif token.kind == "begin" and token.name == "document" and self._has_preamble:
                parts = []  # of the preamble, only the macros count
            elif token.kind in ("_", "^"):
                self._script(token, cursor, parts)
            else:
                part = self._printed(token, cursor, parts[-1].text[-1:] if parts else "")
                parts.append(
                    Piece.at(token.piece.offsets[0], part) if isinstance(part, str) else part
                )
        self._depth -= 1
        return joined(parts)

    def _argument(self, cursor: Cursor) -> Piece:
        return self.read(cursor.argument())

    def _limit(self, message: str, token: Token) -> LimitError:
        offsets = token.piece.offsets
        return LimitError(message, self._places.place(offsets[0], offsets[-1] + 1))

    def _printed(self, token: Token, cursor: Cursor, before: str) -> Piece | str:
        match token.kind:
            case "command":
                return self._command(token, cursor)
            case "begin":
                return self._environment(token, cursor)
            case "verbatim":
                return _verbatim(token)
            case "{":
                return self._group(token, cursor, before)
            case "$$":
                return self._display(not self._in_display)
            case "&":
                # Without a command in the whole text, "x & y" is prose.
                is_word = not self._has_commands and re.match(r" \w", cursor.source)
                return token.piece if is_word and before == " " else CELL
            case "\n" if self._joins_lines:
                return " "
            case "end":
                return "\n"
            case "~":
                return " "
        return GAP * (len(token.kind) > 1) if token.kind[0] == "$" else token.piece

    def _display(self, opens: bool) -> str:
        if self._joins_lines:
            return " "
        was_open, self._in_display = self._in_display, opens
        return END * was_open + FORMULAS * opens

    def _script(self, token: Token, cursor: Cursor, parts: list[Piece]) -> None:
        """One that is not in braces, as in x_12 or unit_cost, is already as it should be."""
        if not re.match(r"\s*[{\\]| [0-9]", cursor.source):
            parts.append(token.piece)
            return
        recent = joined(parts[-3:])
        parts[-3:] = [recent[: len(recent.text.rstrip(" "))]]
        script = self._argument(cursor)
        is_lower = token.kind == "_"
        parts.append(
            formulas.subscript(script, parts[-1].text[-3:])
            if is_lower
            else formulas.superscript(script)
        )

    def _group(self, token: Token, cursor: Cursor, before: str) -> Piece:
        """Braces round a list or a relation were meant to be seen, as in {0, 1}."""
        if (inside := cursor.enclosed()) is None:
            return token.piece
        content = self.read(inside)
        is_seen = re.search(r"\w *[,;<>=≤≥] *-?\w", content.text) and not self._joins_lines
        if is_seen or (before.isdecimal() and re.search(r"\w *[-+]", content.text)):
            return joined([token.piece, content, "}"])
        return _apart(content)

    def _environment(self, token: Token, cursor: Cursor) -> Piece:
        name = token.name.rstrip("*")
        inside = cursor.enclosed()
        body = cursor if inside is None else inside
        is_matrix = commands.MATRICES.fullmatch(name)
        if not is_matrix:
            body.group("[", is_near=True)
        for _ in range(commands.LAYOUT_ARGUMENTS.get(name, 0)):
            body.group()
        opening = MATRIX if is_matrix else TABLE if commands.TABLES.fullmatch(name) else ""
        # Between the rows of a table, only \\ ends a line.
        joins_lines = bool(opening) and any(t.name in ("\\", "cr") for t in body.rest)
        parts: list[Piece | str] = []
        if sense := commands.OPTIDEF.fullmatch(name):
            body.argument()
            parts += [f"{sense[1]} ", self._argument(body), "\n"]
        if not opening and not commands.FORMULA_LINES.fullmatch(name):
            parts += (joined([argument, "\n"]) for argument in self._contents(body, is_near=False))
        elif not opening:
            opening = FORMULAS
        if inside is not None:
            outer, self._joins_lines = self._joins_lines, joins_lines
            content = self.read(inside)
            parts.append(content.sub(r"\n\s*\n", "\n") if opening else content)
            self._joins_lines = outer
        is_marked = opening and inside is not None
        start = Piece.at(token.piece.offsets[0], opening if is_marked else "\n")
        return joined([start, *parts, END if is_marked else "\n"])

    def _command(self, token: Token, cursor: Cursor) -> Piece | str:
        name = token.name
        if name in ("\\", "\n", "cr", "tabularnewline"):
            if re.match(r"\[[-0-9. ]+[a-z]{2}\]", cursor.source):
                cursor.group("[")
            return "" if re.match(r" *\n", cursor.source) and not self._joins_lines else "\n"
        if name in ("[", "]"):
            return self._display(name == "[")
        if name in commands.DEFINITIONS:
            return self._define(token, cursor)
        if name in self._macros:
            return self._expanded(token, cursor)
        if name in commands.SETTINGS:
            cursor.skip("*")
            for _ in range(commands.SETTINGS[name]):
                cursor.group("[")
                cursor.argument()
            return " " * name.endswith("space")
        if commands.WRAPPER.fullmatch(name) or commands.OWN_LINE.fullmatch(name):
            cursor.skip("*")
            _skip_slides(cursor)
            content = self._argument(cursor)
            is_inline = commands.WRAPPER.fullmatch(name)
            return _apart(content) if is_inline else joined(["\n", content, "\n"])
        if name in commands.ACCENTS or name in commands.LETTER_ACCENTS:
            return _accented(self._argument(cursor), name)
        printed = self._arranged(token, cursor)
        printed = commands.symbol(name) if printed is None else printed
        return self._unknown(token, cursor) if printed is None else printed

    def _arranged(self, token: Token, cursor: Cursor) -> Piece | str | None:
        """The commands that each treat their arguments in a way of their own."""
        match token.name:
            case "amp":
                return CELL
            case "item":
                label = cursor.group("[")
                return joined(
                    [token.piece[:0], "\n", "•" if label is None else self.read(label), " "]
                )
            case "left" | "right" | "sysdelim":
                cursor.skip(".")
                cursor.skip("." if token.name == "sysdelim" else "\0")
                return ""
            case "multicolumn":
                span, _, content = (
                    cursor.argument().source,
                    cursor.argument(),
                    self._argument(cursor),
                )
                return joined(
                    [content, CELL * (int(span) - 1 if re.fullmatch("[1-9]", span) else 0)]
                )
            case "underset":
                below, base = self._argument(cursor), self._argument(cursor).strip()
                return (
                    joined([base, formulas.subscript(below, ""), " "])
                    if base.text.isalpha()
                    else base
                )
            case "underbrace" | "overbrace":
                content = self._argument(cursor)
                if cursor.source[:1] in ("_", "^"):
                    cursor.take()
                    cursor.argument()
                return content
            case "xrightarrow" | "xRightarrow" | "xleftarrow":
                cursor.group("[")
                cursor.argument()
                return " → "
            case "addConstraint":
                return joined(["\n", self._argument(cursor), self._argument(cursor), "\n"])
            case "sqrt" | "abs":
                ends = ("√(", ")") if token.name == "sqrt" else "||"
                return joined(
                    [Piece.at(token.piece.offsets[0], ends[0]), self._argument(cursor), ends[1]]
                )
        return None

    def _unknown(self, token: Token, cursor: Cursor) -> Piece:
        message = f"the LaTeX command \\{token.name[:40]} is not known, and is left out"
        self.omissions.append(Omission(token.piece.offsets[0], message, is_decoration=True))
        _skip_slides(cursor)
        if re.match(r"\[[^\]\n<>≤≥\\]{0,80}\]", cursor.source):
            cursor.group("[")
        contents = self._contents(cursor, is_near=True)
        is_setting = re.search("(?i)colou?r|space|skip|size|width", token.name)
        return joined(contents[1:] if is_setting else contents, " ")

    def _contents(self, cursor: Cursor, is_near: bool) -> list[Piece]:
        """Those arguments of something unknown that are no settings, nor numbers before others."""
        groups = []
        while (group := cursor.group(is_near=is_near)) is not None:
            groups.append(group)
        sources = [group.source for group in groups]
        return [
            self.read(group)
            for group, source in zip(groups, sources, strict=True)
            if not commands.SETTING.fullmatch(source)
            and (group is groups[-1] or not re.fullmatch(r"[-0-9., ]+", source))
        ]

    def _define(self, token: Token, cursor: Cursor) -> str:
        cursor.skip("*")
        name = next((t.name for t in cursor.argument().rest if t.kind == "command"), "")
        count = cursor.group("[")
        has_default = cursor.group("[") is not None
        pattern = re.match("(?:#[1-9])*", cursor.source)[0]  # type: ignore[index]
        for _ in pattern:
            cursor.argument()
        body = cursor.argument().rest
        digits = (
            count.source if count and re.fullmatch("[1-9]", count.source) else len(pattern) // 2
        )
        # A command that we know keeps its meaning: \renewcommand{\le}{\leqslant}.
        is_own = token.name in ("newcommand", "def", "DeclareMathOperator")
        if name and not has_default and (is_own or commands.symbol(name) is None):
            self._macros[name] = _Macro(int(digits), body)
        return ""

    def _expanded(self, token: Token, cursor: Cursor) -> Piece:
        """What the macro's body adds takes the place of the call."""
        macro = self._macros.pop(token.name)  # so that it cannot call itself
        arguments = [cursor.argument().rest for _ in range(macro.parameters)]
        tokens: list[Token] = []
        for part in macro.body:
            for k, text in enumerate(re.split("#([1-9])", part.piece.text)):
                own = [part._replace(piece=Piece.at(token.piece.offsets[0], text))] * bool(text)
                added = (arguments[int(text) - 1 :] or [[]])[0] if k % 2 else own
                self._tokens_left -= sum(len(t.piece) for t in added) + 1
                if self._tokens_left < 0:
                    raise self._limit("the file's LaTeX macros expand to too much text", token)
                tokens += added
        is_nested = any(t.name == token.name for argument in arguments for t in argument)
        self._macros |= {token.name: macro} if is_nested else {}
        printed = self.read(Cursor(tokens))
        self._macros[token.name] = macro
        return _apart(printed)


def _apart(content: Piece) -> Piece:
    """Words are set off from their neighbours; the x of 3\\mathbf{x}_1 is not."""
    is_words = re.search(r"[^\W\d_][^\W\d_.]|[^\W\d_]\.", content.text[:200])
    return joined([" ", content, " "]) if is_words else content


def _skip_slides(cursor: Cursor) -> None:
    """As in `\\alert<2->`, the slides on which beamer shows something."""
    if slides := re.match(r"<[-0-9,+ ]*>", cursor.source):
        for _ in slides[0]:
            cursor.argument()


def _accented(content: Piece, name: str) -> Piece:
    if re.fullmatch(r" *[0-9]+ *[,;] *\w+ *", content.text):
        return content.sub(" *[,;] *", "..")  # a bar over 1,n means from 1 to n
    if not re.fullmatch(r"[^\W\d_]\w{0,3}", content.text):
        return content
    letter = content.text[0] + (commands.ACCENTS.get(name) or commands.LETTER_ACCENTS[name])
    letter = letter if name in commands.ACCENTS else unicodedata.normalize("NFC", letter)
    return joined([Piece.at(content.offsets[0], letter), content[1:]])


def _verbatim(token: Token) -> Piece:
    if token.name in ("tikzpicture", "comment"):
        return Piece.at(token.piece.offsets[0], "\n")
    body = token.piece[len(token.name) + 8 : -len(token.name) - 6].sub(r"\A(?:\[.*\]|\{\w+\})+", "")
    return joined([CODE if token.name == "minted" else FORMULAS, body, END])
