"""What the words after the last tableau claim: a status, values, and whether work goes on."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.statuses import GOES_ON, Mention, mentions_in, strongest
from simplex_cli.coach.sheet.values import Claim, numbers_in, values_in
from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import in_work
from simplex_cli.model.outcome import Status

_UNIQUE = re.compile(
    r"(?P<not>\b(?:not?|isn't) (?:\w+ )?)?(?:(?P<one>unique)|(?:infinitely many|multiple"
    r"|alternat\w+) (?:opt|sol))"
)
_TITLE = re.compile(r"^\W*(?:homework|exercise|problem|task|sheet|tableau|dictionary|page)\b")
_CONDITION = re.compile(r"\b(?:if|wenn|falls|pokud|jesli|если)\b")
_ASIDE = re.compile(
    r"\b(?:would|suppose|otherwise|kdyby|gdyby)\b|[^\W\d]{3} .*\?$"
    r"|\bpoint\b.*=.*\b(?:infeasible|not feasible)"
)
_REMARK = re.compile(
    r"\b(?:(?:one|1) (?:more|less|extra)|additional|rounding|rounded (?:up|down)|start(?:ed)? at"
    r"|initially|(?:tableau|iteration|step) [0-9]+ (?:was|had|is degenerate))\b"
)


class Claims(NamedTuple):
    verdict: Mention | None
    """The status that counts as claimed."""
    values: list[Claim]
    goes_on: int
    """The last line that speaks of a next step, or 0."""
    unique: tuple[bool, int] | None = None
    """Whether the optimum is said to be the only one, and in which line."""
    unread: Mapping[int, Sequence[Cell]] = {}
    """By line, the numbers that are part of no claim; none for a remark or for side work."""
    mentions: Sequence[Mention] = ()
    lines: Sequence[Line] = ()
    """All that they were looked for in, with wrapped sentences joined."""
    set_aside: Sequence[Claim] = ()
    """Values that were taken for commentary only because they stand in a later paragraph."""

    @property
    def status(self) -> Status | None:
        return self.verdict.status if self.verdict else None


NO_CLAIMS = Claims(None, [], 0)


def claims_of(lines: Sequence[Line], variables: frozenset[str]) -> Claims:
    """`variables` has the keys of the problem's names."""
    claims = _claims(lines, variables, with_conditions=False)
    if not claims.values and claims.unread:
        # Without another answer, "z = 9 if x = 1 and y = 2" is the answer.
        second = _claims(lines, variables, with_conditions=True)
        return second if second.values[1:] else claims
    return claims


def _claims(lines: Sequence[Line], variables: frozenset[str], with_conditions: bool) -> Claims:
    mentions: list[Mention] = []
    values: list[Claim] = []
    unread: dict[int, list[Cell]] = {}
    joined = [*_paragraphs(lines)]
    unique = no_solution = None
    goes_on, is_dual = 0, False
    for whole in joined:
        line, aside = _without_asides(whole, with_conditions)
        words = folded(line.text)
        goes_on = line.number if GOES_ON.search(words) else goes_on
        mentions += mentions_in(line)
        stays_dual = is_dual and "primal" not in words and bool(whole.text)
        is_dual = bool(in_work("dual").search(words)) or stays_dual
        own, numbers = values_in(line, is_dual, variables)
        values += own
        if (numbers or numbers_in(aside)) and not _TITLE.search(words):
            unread.setdefault(line.number, []).extend(numbers)
        if re.search(r"no solutions?\b", words):
            no_solution = no_solution or line
        if said := _UNIQUE.search(words):
            unique = (bool(said["one"]) != bool(said["not"]), line.number)
    if no_solution and all(mention.status is not Status.UNBOUNDED for mention in mentions):
        mentions.append(Mention(Status.INFEASIBLE, no_solution))
    return Claims(strongest(mentions), values, goes_on, unique, unread, mentions, joined)


def _without_asides(line: Line, with_conditions: bool) -> tuple[Line, str]:
    """A sentence about what would happen, or about some other point, claims nothing."""
    sentences = re.split(r"(?<=[.;?])\s(?=\W*[^\W\d]{2})|\s(?=\([^\W\d]{2})", line.text)
    patterns = (_ASIDE, _REMARK) if with_conditions else (_ASIDE, _REMARK, _CONDITION)
    asides = [s for s in sentences if any(pattern.search(folded(s)) for pattern in patterns)]
    kept = " ".join(sentence for sentence in sentences if sentence not in asides)
    return (line._replace(text=kept) if asides else line), " ".join(asides)


def _paragraphs(lines: Sequence[Line]) -> Iterator[Line]:
    """Sentences that `solve` wrapped are joined again, and a proof is no claim."""
    joined: list[Line] = []
    for line in lines:
        last = joined[-1] if joined else None
        is_item = re.match(r"\s*[-*•] ", line.text)
        is_deeper = last and last.text and not is_item and _indent(line) > _indent(last)
        if last and is_deeper and (len(last.text) > 30 or last.text.lstrip().startswith("Proof")):
            joined[-1] = last.joined(line)
        else:
            joined.append(line)
    for line in joined:
        if line.text.lstrip().startswith("Proof:"):
            return
        yield line


def _indent(line: Line) -> int:
    typed = line.place.text
    return len(typed) - len(typed.lstrip()) if line.text and not line.in_table else 0
