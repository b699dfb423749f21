"""Many marked sheets, a line for each."""

import os
from collections.abc import Sequence
from typing import NamedTuple

from simplex_cli.coach.findings import Extent, Marking
from simplex_cli.explain.document import Document, Gap, Table, verdict
from simplex_cli.explain.text import Text, joined, listed, plural, say
from simplex_cli.explain.work.teller import Teller


class SheetRow(NamedTuple):
    """The fields are the columns of the CSV, up to `line`."""

    file: str
    verdict: str
    mistakes: int | None = None
    tableau: int | None = None
    kind: str = ""
    message: Text = Text()
    work: str = ""
    tableaux: int | None = None
    line: int | None = None
    is_partly_checked: bool = False

    @property
    def cells(self) -> list[Text]:
        return [say("{}", "" if cell is None else cell) for cell in self[: len(CLASS_COLUMNS)]]


CLASS_COLUMNS = SheetRow._fields[:-1]


def row_of_sheet(marking: Marking, teller: Teller, file: str) -> SheetRow:
    row = SheetRow(
        file,
        marking.verdict,
        len(marking.mistakes),
        work=marking.extent,
        tableaux=marking.understood,
    )
    if marking.mistakes:
        first = marking.mistakes[0]
        message = teller.message(first)
        return row._replace(
            tableau=first.tableau, kind=first.kind.value, message=message, line=first.line
        )
    if not marking.unchecked:
        return row
    lines = plural(marking.unchecked, "line", "lines")
    return row._replace(
        message=say("Not checked: {} {}.", lines, listed(marking.unchecked)), is_partly_checked=True
    )


def class_summary(sheets: Sequence[SheetRow]) -> Document:
    head = [*map(say, ("file", "verdict", "work", "mistakes", "the first"))]
    if len({os.path.dirname(sheet.file) for sheet in sheets}) == 1:
        sheets = [sheet._replace(file=os.path.basename(sheet.file)) for sheet in sheets]
    rows = [
        [*sheet.cells[:2], _work(sheet), sheet.cells[2], _first_mistake(sheet)] for sheet in sheets
    ]
    yield Table([head], rows, "lllrl", frozenset({1, 3}))
    verdicts = [sheet.verdict for sheet in sheets]
    words = {
        "correct": "correct",
        "incomplete": "incomplete",
        "mistakes": "with mistakes",
        "unreadable": "unreadable",
    }
    counts = [f"{verdicts.count(name)} {text}" for name, text in words.items() if name in verdicts]
    yield Gap()
    if partly := [sheet.file for sheet in sheets if sheet.is_partly_checked]:
        yield verdict("Some lines were not checked in {}.", listed(partly))
    yield verdict("{} sheets: {}. Check one alone to see its details.", len(sheets), joined(counts))


def _work(sheet: SheetRow) -> Text:
    if sheet.work in (Extent.WHOLE, Extent.PART):
        noun = "tableau" if sheet.tableaux == 1 else "tableaux"
        return say("{}, {} {}", sheet.work, sheet.tableaux or 0, noun)
    return say("{}", sheet.work.replace("-", " "))


def _first_mistake(sheet: SheetRow) -> Text:
    return say("line {}, {}", sheet.line, sheet.kind) if sheet.line else Text()
