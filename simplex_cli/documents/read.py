"""Chooses the readers for a file by its content. Each is imported only when it is needed."""

import re

from simplex_cli.documents.blocks import Document, Omission, Places
from simplex_cli.documents.marked_text import CODE, END, blocks_of
from simplex_cli.documents.parts import Parts
from simplex_cli.documents.pieces import Piece, joined
from simplex_cli.documents.plain_text import read_plain_text
from simplex_cli.documents.tags import PAGE, has_html
from simplex_cli.model.errors import InputError
from simplex_cli.model.patterns import when_used

_NOTEBOOK = re.compile(r'\s*\{\s*"(?:cells|metadata|nbformat\w*)"\s*:')
_LATEX = re.compile(r"[\\$&~]|[_^] ?\{")
_LATEX_COMMAND = when_used(r"\\(?:begin|frac|text|math)")
_OTHER_THAN_LINE_ENDS = when_used(r"\\(?!n)|\\n(?:u|eq?|onumber|otag|ewline|oindent|one)\b")
_TYPST = re.compile(
    r"#(?:set \w+\(|let \w+ ?[=(]|import \"|show[ :]|[a-z]+(?:\(\s*(?:[$\[]|\w+:)|\[))"
    r"|\$[^$]{0,400}?(?:(?<![\w\\])(?:mat|cases|frac|vec)\("
    r"|[^\\]\\ *\n[^$]{0,400}[<>]=|\"[^\"$\n]{2,30}\"[^$]{0,400}[<>]=)"
)


def is_archive(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def is_page_or_notebook(text: str) -> bool:
    return bool(PAGE.match(text) or _NOTEBOOK.match(text))


def read_archive(data: bytes) -> Document:
    from simplex_cli.documents.archive import xml_parts

    files = xml_parts(data)
    if word := next((name for name in files if re.fullmatch(r"word/document\d*\.xml", name)), None):
        from simplex_cli.documents.word import read_word

        return _of_parts(read_word(files[word]))
    if "xl/workbook.xml" in files:
        from simplex_cli.documents.excel import read_excel

        return _of_parts(read_excel(files))
    hint = "Save it as .docx or .xlsx, or copy its text into a plain text file."
    raise InputError("this is an archive, but no Word or Excel file", hint=hint)


def read_document(text: str) -> Document:
    """From text that has been cleaned."""
    if _NOTEBOOK.match(text):
        from simplex_cli.documents.notebook import read_notebook

        return _of_text(read_notebook(text).places)
    return _of_text(Places(text))


def _of_parts(parts: Parts) -> Document:
    places = parts.places
    text, omissions = _without_latex(Piece(places.text), places)
    return Document(blocks_of(text), places, [*parts.omissions, *omissions])


def _of_text(places: Places) -> Document:
    """A notebook's cells of code stay as they are."""
    whole = Piece(places.text)
    parts: list[Piece] = []
    omissions: list[Omission] = []
    for stretch in (
        whole.split(f"(?={CODE})|(?<={END})")
        if CODE in whole.text or END in whole.text
        else [whole]
    ):
        if not stretch.text.startswith(CODE):
            stretch, more = _without_markup(stretch, places)
            omissions += more
        parts.append(stretch)
    return Document(blocks_of(joined(parts) if parts[1:] else parts[0]), places, omissions)


def _without_markup(text: Piece, places: Places) -> tuple[Piece, list[Omission]]:
    """From the outside in: a tag or a fence can hold LaTeX, and a bar can part two formulas."""
    from simplex_cli.documents.csv_file import read_csv, separator_of
    from simplex_cli.documents.markdown import is_markdown, read_markdown

    if "\\n" in text.text and not _OTHER_THAN_LINE_ENDS.search(text.text):
        text = text.sub(r"\\n", "\n")  # as a shell or a program's string leaves it
    if "~~" in text.text:
        text = text.sub(
            r"(?<![^\s|])~~-?[0-9][-+0-9./,M]{0,40}~~", ""
        )  # a number that is struck out
    if r"\\)" in text.text:
        text = text.sub(r"\\\\[()]", "$")  # \( and \) as Markdown needs them escaped
    if _TYPST.search(text.text) and not _LATEX_COMMAND.search(text.text):
        from simplex_cli.documents.typst import read_typst

        return read_plain_text(read_typst(text, places)), []
    if any(sign in text.text for sign in (".latex?", "/math?math=", "/equation?tex=")):
        from simplex_cli.documents.formula_images import with_formulas_for_images

        text = with_formulas_for_images(text)
    is_page = PAGE.match(text.text)
    if not is_page and (separator := separator_of(text.text)):
        text = read_csv(text, separator)
    if has_html(text.text):
        from simplex_cli.documents.html_file import read_html

        text = read_html(text)
    if not is_page and "\\documentclass" not in text.text and is_markdown(text.text):
        text = read_markdown(text)
    text, omissions = _without_latex(text, places)
    return read_plain_text(text), omissions


def _without_latex(text: Piece, places: Places) -> tuple[Piece, list[Omission]]:
    if not _LATEX.search(text.text):
        return text, []
    from simplex_cli.documents.latex.reader import read_latex

    # A tab beside an & only lines up the source.
    return read_latex(text.sub(r"\t(?=[ \t]{0,40}(?:&|\\\\))|(?<=&)[ \t]*\t", " "), places)
