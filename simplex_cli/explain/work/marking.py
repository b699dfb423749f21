"""A marked sheet: a line for each tableau, and under it what went wrong."""

from collections.abc import Callable, Mapping, Sequence

from simplex_cli.coach.findings import (
    AnswerMark,
    AnswerSlip,
    CellSlip,
    Drift,
    Event,
    Kind,
    Marked,
    Marking,
    Mistake,
    MoveSlip,
    Puzzle,
)
from simplex_cli.explain.algebra import names
from simplex_cli.explain.document import Document, Gap, Paragraph, verdict
from simplex_cli.explain.tables import drawn
from simplex_cli.explain.text import Name, Part, Text, joined, listed, plural, say, sentences
from simplex_cli.explain.view import View
from simplex_cli.explain.work.notation import notation
from simplex_cli.explain.work.teller import Teller
from simplex_cli.explain.work.wrong_cells import typed
from simplex_cli.model.outcome import Status
from simplex_cli.model.style import Style

_ANSWERS = {
    AnswerMark.RIGHT: (True, "right"),
    AnswerMark.UNSHOWN: (True, "right, though your last tableau does not show it"),
    AnswerMark.INTEGER: (True, "right for the integer problem; the way there is not checked"),
    AnswerMark.CARRIED: (False, "follows from your work, but is not true: see the mistake above"),
    AnswerMark.PREMATURE: (False, "does not follow from your last tableau"),
    AnswerMark.PARTIAL: (True, "right so far, but some values are missing"),
    AnswerMark.WRONG: (False, "wrong"),
}
_NOUNS = {"dictionary": "Dictionary", "equations": "System", "revised": "Iteration"}
_WITHOUT_ANSWER = {
    Status.OPTIMAL: "The last tableau is optimal, but no answer was read after it.",
    Status.UNBOUNDED: (
        "The last tableau shows that the problem is unbounded, but no answer was read after it."
    ),
    Status.INFEASIBLE: (
        "The last tableau shows that the problem is infeasible, but no answer was read after it."
    ),
}


def report(marking: Marking, teller: Teller, file: str) -> Document:
    def where(line: int) -> str:
        if not file:
            return marking.parts.get(line, f"line {line}")
        return f"{file}, {marking.parts[line]}" if line in marking.parts else f"{file}:{line}"

    if marking.notation:
        yield Paragraph(notation(marking.notation, teller.task), 0)
        yield Gap()
    layout = marking.notation.layout if marking.notation else ""
    noun = _NOUNS.get(layout, "Tableau")
    thing = "basis" if layout == "revised" else noun.lower()
    width = len(f"{noun} {len(marking.tableaux)}") if marking.tableaux else 0
    for tableau in marking.tableaux:
        if tableau.puzzle:
            title = f"{noun} {tableau.number}".ljust(width)
            yield verdict("{}  ?  not understood, so it is not marked", title, tone="strong")
            yield from _puzzle(tableau.puzzle, teller, where(tableau.puzzle.line))
            continue
        mistakes = [m for m in marking.mistakes if m.tableau == tableau.number]
        yield _status(
            f"{noun} {tableau.number}".ljust(width),
            not mistakes,
            _summary(tableau, mistakes, thing),
        )
        yield from _details(mistakes, teller, where)
        yield from _drift([d for d in marking.drift if d.tableau == tableau.number], teller.hint)
    if marking.answer:
        wrong = [m for m in marking.mistakes if isinstance(m, AnswerSlip)]
        is_right, words = _ANSWERS[marking.answer]
        text = say(words)
        is_partly_read = marking.unread and marking.read
        if is_partly_read and marking.answer in (AnswerMark.RIGHT, AnswerMark.PARTIAL):
            is_whole = set(teller.task.problem.names) < set(marking.read)
            words = "right for {}" if is_whole else "right for {}; no other value was read"
            text = say(words, listed(names(marking.read)))
        yield _status("Answer".ljust(width), is_right, text)
        yield from _details(wrong, teller, where)
        yield from _drift([d for d in marking.drift if d.tableau is None], teller.hint)
    puzzles = {tableau.puzzle.line for tableau in marking.tableaux if tableau.puzzle}
    if unread := [line for line in marking.unchecked if line not in puzzles]:
        yield _not_checked(unread, marking.parts)
    yield Gap()
    yield _closing(marking)


def _not_checked(lines: Sequence[int], parts: Mapping[int, str]) -> Paragraph:
    if parts:
        names = dict.fromkeys(parts[line] for line in lines if line in parts)
        return verdict(
            "Not checked: some of what is written in {names}.", names=joined(names, "; ")
        )
    runs: list[list[int]] = []
    for line in lines:
        # A single line between two, most often a blank one, does not end a range.
        runs += [] if runs and line - runs[-1][-1] <= 2 else [[]]
        runs[-1].append(line)
    ranges = [p for run in runs for p in ([f"{run[0]}-{run[-1]}"] if run[2:] else map(str, run))]
    words = plural(
        lines,
        "Not checked: some of what is written in line {lines}.",
        "Not checked: some of what is written in lines {lines}.",
    )
    return verdict(words, lines=listed(ranges))


def _puzzle(puzzle: Puzzle, teller: Teller, place: str) -> Document:
    yield Paragraph(say("{}: {}.", place, puzzle.reason))
    if puzzle.expected and not teller.hint:
        yield Paragraph(say("This was expected here, though your pivot and your signs may differ:"))
        yield drawn(View(teller.task.forms[False], Style(), puzzle.expected))


def _status(title: str, is_right: bool, text: Text) -> Paragraph:
    return verdict(
        "{}  {}  {}", title, "✓" if is_right else "✗", text, tone="" if is_right else "bad"
    )


def _details(mistakes: Sequence[Mistake], teller: Teller, where: Callable[[int], str]) -> Document:
    for mistake in mistakes:
        first, *rest = teller.lines(mistake)
        words = "{place}, {finding}" if isinstance(mistake, CellSlip) else "{place}: {finding}"
        yield Paragraph(say(words, place=where(mistake.line), finding=first))
        yield from (Paragraph(text, 2) for text in rest)


def _drift(drift: Sequence[Drift], hint: bool) -> Document:
    def told(d: Drift) -> Text:
        place = (
            say("row {row}, column {column}", row=d.row, column=d.column)
            if d.row
            else Name(d.column)
        )
        words = "{place}: {typed}" if hint else "{place}: {typed} is exactly {exact}"
        return say(words, place=place, typed=typed(d.found, d.places), exact=d.exact)

    if drift:
        words = (
            "No mistake, but rounding has drifted: {places}; and {count} more. Fractions avoid "
            "that."
            if drift[3:]
            else "No mistake, but rounding has drifted: {places}. Fractions avoid that."
        )
        yield Paragraph(say(words, places=joined(map(told, drift[:3]), "; "), count=len(drift) - 3))


def _summary(tableau: Marked, mistakes: Sequence[Mistake], thing: str) -> Text:
    chosen = [m for m in mistakes if isinstance(m, MoveSlip) and m.is_next]
    mistakes = [m for m in mistakes if m not in chosen]
    cells = [m for m in mistakes if isinstance(m, CellSlip)]
    is_legal = not any(
        m.kind in (Kind.ENTERING, Kind.RATIO_TEST) and isinstance(m, MoveSlip) for m in mistakes
    )
    what: Part = {
        Event.SET_UP: f"the first {thing}" if mistakes else "set up correctly",
        Event.LATER: f"a later {thing} of this problem",
        Event.SAME_BASIS: "the same basis",
        Event.NEW_PHASE: "the same basis, with the next objective",
        Event.TAKEN_UP: "takes up an earlier tableau",
        Event.HALFWAY: "halfway through a pivot",
    }.get(tableau.event, "")
    if tableau.entered and not tableau.left:
        what = say("the row of {} is back", listed(names(tableau.entered)))
    elif tableau.entered:
        words = "{entered} entered, {left} left"
        if tableau.event is Event.SKIPPED:
            words = "{entered} entered, {left} left (tableaux skipped)"
        what = say(words, entered=listed(names(tableau.entered)), left=listed(names(tableau.left)))
    remarks = []
    if cells:
        is_one = len(cells) == 1 and not (cells[0].further or cells[0].others)
        words = {
            (True, True): "a legal pivot, but one entry is wrong",
            (True, False): "a legal pivot, but entries are wrong",
            (False, True): "one entry is wrong",
            (False, False): "entries are wrong",
        }[is_legal and tableau.event is Event.PIVOT, is_one]
        remarks.append(say(words))
    elif tableau.carried and not mistakes:
        remarks.append(say("right, given the slip above"))
    for scale in dict.fromkeys(scale for _, scale in tableau.scaled):
        rows = [name for name, own in tableau.scaled if own == scale]
        words = plural(
            rows,
            "the row of {rows} is multiplied by {scale}",
            "the rows of {rows} are multiplied by {scale}",
        )
        remarks.append(say(words, rows=listed(names(rows)), scale=scale))
    remarks += [say("the next pivot is chosen wrongly")] * len(chosen)
    remarks += [say("some entries are still blank")] * tableau.has_blanks
    return say("{}: {}", what, joined(remarks, "; ")) if remarks else say("{}", what)


def count_of_mistakes(count: int) -> Paragraph:
    return verdict("1 mistake." if count == 1 else "{count} mistakes.", count=count, tone="bad")


def _closing(marking: Marking) -> Paragraph:
    count = len(marking.mistakes)
    if count:
        return count_of_mistakes(count)
    if marking.tableaux and all(t.puzzle for t in marking.tableaux) and not marking.answer:
        return verdict("Nothing could be checked. Is this work for another problem?", tone="strong")
    if any(tableau.puzzle for tableau in marking.tableaux):
        return verdict("No mistakes found, but not every tableau was understood.", tone="strong")
    if marking.doubted:
        words = (
            "No mistakes in what was read, but {place} seems to give another answer. Compare it "
            "with your work, and write each value as name = number."
        )
        line = marking.doubted[0]
        return verdict(words, place=marking.parts.get(line, f"line {line}"), tone="strong")
    if not marking.is_finished and not marking.tableaux and marking.answer is AnswerMark.RIGHT:
        return verdict(
            "The answer is right, but no step before it could be checked.", tone="strong"
        )
    if not marking.is_finished and marking.unread and marking.ending:
        words = (
            "No mistakes so far, but the answer was not all read. "
            "Write each value as name = number."
        )
        return verdict(words, tone="strong")
    if not marking.is_finished:
        return verdict("No mistakes so far, but the work is not finished.", tone="strong")
    correct = "Correct, as far as it was checked." if marking.unchecked else "Correct."
    if marking.answer or not marking.ending:
        return verdict(correct, tone="good")
    return Paragraph(sentences(say(correct), say(_WITHOUT_ANSWER[marking.ending])), 0, "good")
