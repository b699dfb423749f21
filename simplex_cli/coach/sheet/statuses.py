"""Where the words of a sheet call the problem optimal, infeasible or unbounded, and how firmly."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from simplex_cli.coach.sheet.lines import Line
from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import CHINESE, in_work, phrases_at
from simplex_cli.model.outcome import Status

_SIGNS = {
    Status.INFEASIBLE: re.compile(r"not feasible\W*$"),
    Status.UNBOUNDED: re.compile(r"(?:->|→) ?[-+]?(?:∞|inf)"),
    Status.OPTIMAL: re.compile(r"\bthe (?:max|min)imum (?:is|value)"),
}
"""Beside the words of the languages' lists."""
GOES_ON = re.compile(
    r"\b(?:not|non|nicht|neni|nie|no es|pas)[- ](?:\w+ )?opt|optimal\W+no\b|\benters?\b"
    r"|\bentering\b|\bnext\b|continu|\bto ?do\b|\bstuck\b"
)
_ABOUT_ANOTHER = re.compile(
    r"\b(?:dual|region|set)\b.*(?:unbounded|infeasible)|unbounded (?:\w+ )?(?:region|set)|neither"
)
_BOUNDED = re.compile(
    r"\W*(?:(?:so|thus|hence|therefore|answer)\W+)?(?:(?:the )?(?:problem|lp|it) is )?bounded\W*"
)
_NOTHING_BETWEEN = re.compile(r" ?(?:[\w']{1,4} |является )?")
"""A denial stands right before its word, or has only a verb such as "is" between."""


class Tone(Enum):
    PLAIN = auto()
    IF = auto()
    DENIED = auto()


class Mention(NamedTuple):
    status: Status
    line: Line
    tone: Tone = Tone.PLAIN


def mentions_in(line: Line) -> Iterator[Mention]:
    """A clause has one status: "no finite optimum" does not speak of an optimum."""
    words = folded(line.text)
    if _BOUNDED.fullmatch(words):
        yield Mention(Status.UNBOUNDED, line, Tone.DENIED)
    words = re.sub(r"\bno optim\w*", "no", words)
    for sentence in re.split(rf"[.;](?:\s|(?=[{CHINESE}]))", GOES_ON.sub(" ", words)):
        for clause in re.split(r",? (?:so|but|therefore|hence) ", sentence):
            for status, signs in () if _ABOUT_ANOTHER.search(clause) else _SIGNS.items():
                if match := signs.search(clause) or in_work(status).search(clause):
                    before = clause[: match.start()][-200:]
                    tone = Tone.PLAIN if status is Status.OPTIMAL else _tone(before)
                    yield Mention(status, line, tone)
                    if tone is not Tone.DENIED:
                        break


def _tone(before: str) -> Tone:
    before = before.replace("n't ", " not ")
    starts = (match.start() for match in re.finditer(rf"\b\w|[{CHINESE}]", before))
    phrases = [phrase for start in starts for phrase in phrases_at(before, start)]
    if any(meaning == "if" for meaning, _ in phrases):
        return Tone.IF
    is_denied = any(m == "not" and _NOTHING_BETWEEN.fullmatch(before, end) for m, end in phrases)
    return Tone.DENIED if is_denied else Tone.PLAIN


def strongest(mentions: list[Mention]) -> Mention | None:
    """Whoever finds no optimum may still use that word."""
    plain = [mention for mention in mentions if mention.tone is Tone.PLAIN]
    return min(plain, key=lambda mention: [*_SIGNS].index(mention.status), default=None)
