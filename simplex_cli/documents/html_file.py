"""HTML and its MathML, as a page or as tags among other text. Unknown tags are decoration."""

import re
from dataclasses import dataclass, field
from html import unescape
from html.parser import HTMLParser
from itertools import accumulate

from simplex_cli.documents import formulas
from simplex_cli.documents.marked_text import CELL, END, FORMULAS, TABLE
from simplex_cli.documents.pieces import Piece, joined
from simplex_cli.documents.spans import Spanning, Spans, span_of
from simplex_cli.documents.tags import PAGE, TAG

_DEEPEST = 100
_LINES = re.compile(r"p|div|li|d[dt]|h[1-6]|br|hr|pre|section|blockquote|caption|title|center|body")
_EMPTY = re.compile(r"br|hr|img|input|meta|link|col|wbr|source")
_HIDDEN = re.compile(r"head|style|script|svg|template|annotation(?:-xml)?|mphantom|button|del|s")
_COPIES = re.compile(r"katex-html|MathJax(?:_Preview|_Display|_CHTML|_SVG)?\b")
"""A page that typesets a formula holds it twice."""
_CLOSED_BY = {
    "td": ("td", "th"),
    "th": ("td", "th"),
    "tr": ("td", "th", "tr"),
    "li": ("li",),
    "p": ("p",),
}


@dataclass
class _Element:
    tag: str
    offset: int
    attributes: dict[str, str | None] = field(default_factory=dict)
    children: list["_Element | Piece"] = field(default_factory=list)


class _Tree(HTMLParser):
    def __init__(self, text: Piece) -> None:
        super().__init__(convert_charrefs=False)
        self.source, self.path = text, [_Element("", 0)]
        self._starts = [0, *accumulate(len(line) + 1 for line in text.text.split("\n"))]
        # The < of x<y opens no tag, and entities are read once the places are safe.
        self.feed(re.sub(rf"({TAG})|[<&]", lambda match: match[1] or " ", text.text))
        self.close()

    @property
    def _position(self) -> int:
        line, column = self.getpos()
        return self._starts[line - 1] + column

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        while self.path[-1].tag in _CLOSED_BY.get(tag, ()):
            self.path.pop()
        element = _Element(tag, self.source.offsets[self._position], dict(attrs))
        self.path[-1].children.append(element)
        if not _EMPTY.fullmatch(tag) and len(self.path) < _DEEPEST:
            self.path.append(element)

    def handle_endtag(self, tag: str) -> None:
        tags = [element.tag for element in self.path]
        if tag in tags:
            del self.path[len(tags) - 1 - tags[::-1].index(tag) :]

    def handle_data(self, data: str) -> None:
        text = self.source[self._position : self._position + len(data)]
        self.path[-1].children.append(without_entities(text))


def without_entities(text: Piece) -> Piece:
    def character(match: re.Match[str]) -> Piece | str:
        known = unescape(match[0])
        # In a LaTeX row, &x_1; and &notes; are no entities.
        if known.endswith(";") and known != ";":
            return text.group(match)
        return re.sub("[\x00-\x08\x0b-\x1f\u200b-\u200f\u2061-\u2064]", "", known)

    return text.sub(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|[a-zA-Z][a-zA-Z0-9]{1,30});", character)


def read_html(text: Piece) -> Piece:
    is_page = bool(PAGE.match(text.text))
    return _Writer(is_page).content(_Tree(text).path[0], "")


class _Writer:
    """`within` is `cell`, `math`, `pre` or nothing: it says what becomes of a line end."""

    def __init__(self, is_page: bool) -> None:
        self._is_page = is_page
        self._spans = Spans()

    def content(self, element: _Element, within: str) -> Piece:
        parts: list[Piece] = []
        for child in element.children:
            if isinstance(child, Piece):
                parts.append(self._text(child, within))
            elif _is_hidden(child):
                continue
            elif child.tag == "sub":
                before = "".join(part.text[-3:] for part in parts[-3:])
                parts.append(formulas.subscript(self.content(child, "cell"), before))
            elif child.tag == "mfrac" and len(operands := self._operands(child)) == 2:
                formulas.with_fraction(parts, *operands)
            else:
                parts.append(self._element(child, within))
        return joined(parts)

    def _text(self, text: Piece, within: str) -> Piece:
        if within == "math":
            return text.strip()
        is_flowing = within == "cell" or (self._is_page and within != "pre")
        return text.sub(r"\s+", " ") if is_flowing and "\\" not in text.text else text

    def _operands(self, element: _Element) -> list[Piece]:
        children = [child for child in element.children if isinstance(child, _Element)]
        return [self.content(_Element("", 0, children=[child]), "math") for child in children]

    def _element(self, element: _Element, within: str) -> Piece:
        def mark(text: str) -> Piece:
            return Piece.at(element.offset, text)

        tag, attributes = element.tag, element.attributes
        if tag in ("table", "mtable"):
            outer, self._spans = self._spans, Spans()
            rows = self.content(element, "math" if tag == "mtable" else "cell")
            self._spans = outer
            return joined([mark(TABLE), rows, END])
        if tag in ("tr", "mtr", "mlabeledtr"):
            cells = [self._cell(child) for child in element.children if isinstance(child, _Element)]
            return joined([joined(self._spans.row(cells), CELL), "\n"])
        if tag == "sup":
            return formulas.superscript(self.content(element, "cell"))
        if tag == "img":
            # Wikis and blogs draw a formula as a picture, and keep its LaTeX here.
            formula = attributes.get("alt") or ""
            return mark(f" {formula} " if re.search(r"[\\<>=≤≥_]", formula) else "")
        if tag == "math" or within == "math":
            return self._mathml(element)
        if tag in ("me", "men", "md", "mdn"):  # PreTeXt's displayed formulas
            return joined([mark(FORMULAS), self.content(element, "pre"), END])
        content = self.content(element, "pre" if tag == "pre" else within)
        if tag == "script":
            return joined([mark(" "), content, " "])
        is_line = _LINES.fullmatch(tag) or tag == "mrow"
        return joined([mark("\n"), content, "\n" * (tag != "br")]) if is_line else content

    def _cell(self, cell: _Element) -> Spanning:
        content = self.content(cell, "math" if cell.tag == "mtd" else "cell").strip()
        return Spanning(content, *(span_of(cell.attributes.get(s)) for s in ("colspan", "rowspan")))

    def _mathml(self, element: _Element) -> Piece:
        tag = element.tag
        if tag in ("msub", "msup", "msubsup", "munder") and element.children:
            base, *scripts = self._operands(element) or [Piece()]
            lower = (
                [formulas.subscript(scripts.pop(0), base.text)] if scripts and tag != "msup" else []
            )
            return joined([base.strip(), *lower, *map(formulas.superscript, scripts)])
        if tag == "mover":
            return joined(self._operands(element)[:1])
        if tag in ("msqrt", "mroot"):
            return joined([Piece.at(element.offset, "√("), self.content(element, "math"), ")"])
        if tag == "mfenced":
            opening, closing = (
                element.attributes.get(*end) for end in (("open", "("), ("close", ")"))
            )
            return joined([opening or "", joined(self._operands(element), ", "), closing or ""])
        content = self.content(element, "math")
        is_word = tag in ("mtext", "mspace") or (tag in ("mo", "mi") and len(content) > 1)
        return joined([Piece.at(element.offset, " "), content, " "]) if is_word else content


def _is_hidden(element: _Element) -> bool:
    attributes = element.attributes
    if element.tag == "script":
        return not (attributes.get("type") or "").startswith("math/tex")
    is_copy = _COPIES.match(attributes.get("class") or "") and element.tag != "mjx-container"
    return bool(
        _HIDDEN.fullmatch(element.tag) or is_copy or attributes.get("aria-hidden") == "true"
    )
