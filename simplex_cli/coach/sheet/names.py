"""Which words of a sheet are variables, and which name the objective."""

import re
from functools import lru_cache
from typing import NamedTuple

from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import in_work
from simplex_cli.formats.textbook.spelling import key_of


@lru_cache(maxsize=4096)
def key(name: str) -> str:
    """Spellings of one name share a key."""
    return key_of(name.strip("*:↓↑←→").replace("^", ""))


def is_variable(word: str, variables: frozenset[str]) -> bool:
    """One of the problem's names, or one that is numbered or primed as added variables are."""
    word = key(word).removeprefix("-")
    if word in variables or re.sub("['⁺⁻+-]+$", "", word) in variables:
        return True
    return bool(re.fullmatch(r"[^\W\d]{1,7}[0-9]+['⁺⁻+-]*", word)) and word not in ("p0", "b0")


def apart_from_words(text: str, variables: frozenset[str]) -> str:
    """Chinese and Japanese put no space between a word and a formula."""

    def parted(match: re.Match[str]) -> str:
        runs = re.findall(r"[^\u3040-\u9fff]+|[\u3040-\u9fff]+", match[0])
        return match[0] if key(match[0]) in variables else " ".join(runs)

    return re.sub(r"\w+", parted, text) if max(text, default="") >= "\u3040" else text


def is_ratio_title(text: str) -> bool:
    return bool(
        in_work("ratio").match(re.sub(r"^min\W+(?=\w)", "", folded(text)))
    ) and not re.fullmatch(r"\w[0-9]+", text)


DIFFERENCES = {"cj-zj": 1, "zj-cj": -1}
"""The labels that say which sign of c_j - z_j a row holds."""

_OBJECTIVE = re.compile(
    r"-?(?:[zwfgprldcĉjζξδωφψσ]|[zcĉdrδσ]'?j|za|cj-zj|zj-cj|delta|obj.*|cost|profit|max|min|[zf]\(x\)|z?m"
    r"|zf|fo|zisk|gewinn|ziel.*|net.*|index.*|z.?row|row.?0|r0|f0|[mh].?zeile)'*"
)


class Context(NamedTuple):
    """The little that reading needs to know of the problem."""

    variables: frozenset[str]
    objective: str
    constraints: int
    m: str = "M"
    """The course's letter for it."""

    def is_objective(self, label: str | None) -> bool:
        word = key(label or "")
        word = re.sub(r"^[1-9][0-9]*(?=[zfpw]$)", "", word)  # a row that is scaled to 2z
        is_own = word.strip("-'") == self.objective
        return word not in self.variables and (is_own or bool(_OBJECTIVE.fullmatch(word)))
