"""The claims of a final answer, sorted into values, the objective and multipliers."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from simplex_cli.coach.sheet.cells import Cell
from simplex_cli.coach.sheet.names import key
from simplex_cli.coach.sheet.values import Claim
from simplex_cli.coach.task import Task
from simplex_cli.model.errors import InputError, did_you_mean
from simplex_cli.model.names import split_number
from simplex_cli.model.outcome import Optimal

_OBJECTIVE = re.compile(
    r"(max|min|opt)?[zfplcζωφ]?_?(max|maks|min|opt)?(\(.*\))?|obj.*|value|profit|cost|revenue|optimum"
    r"|m..imum|zf|fo|gewinn|zisk|zysk|ganancia|lucro"
)


_DUALS = ("y", "u", "v", "λ", "π", "p", "w", "μ", "lambda", "pi")


_POINTS = ("", "x", "x⁺", "xopt", "solution", "point")


_UNKNOWN = "?"
OBJECTIVE, DUALS = "", " "
"""Keys that no name can be."""


@dataclass
class Stated:
    """One point, with the objective value and the multipliers that go with it."""

    line: int
    values: dict[str, Cell] = field(default_factory=dict)
    objective: list[Cell] = field(default_factory=list)
    duals: dict[str, Cell] = field(default_factory=dict)
    turned: list[Cell] = field(default_factory=list)
    """Objective values given for the other sense, as `max z = -13` or `z = -13, w = 13`."""
    lines: dict[str, int] = field(default_factory=dict)
    """Where each name stands, and the objective and the multipliers under their own keys."""

    objective_lines: dict[Cell, int] = field(default_factory=dict)
    is_bare: bool = False
    """Whether it is a vector without a name."""

    def line_of(self, name: str) -> int:
        return self.lines.get(name, self.line)


def stated_of(
    task: Task,
    claims: Sequence[Claim],
    columns: Sequence[str],
    is_whole_sheet: bool = False,
    is_ending: bool = True,
) -> tuple[list[Stated], list[int]]:
    """The claims by what they are about, and the lines of those that are about nothing known.

    A name that comes again starts another point. `is_ending` says that the work above is finished.
    """
    unread = []
    problem = task.problem
    names = {key(name): name for name in (*columns, *problem.names)}
    # The sheet may have other names for the problem's variables.
    renamed = zip(map(key, columns), task.decisions, strict=False)
    names |= {
        w: own for w, own in renamed if own in problem.names and w not in task.context.variables
    }
    spelt = {claim.name for claim in claims}
    found: list[Stated] = []
    scalars = [*_scalars(task, _with_evidence(task, claims, is_ending), columns)]
    starts = _starts_of_points(task, scalars)
    for k, claim in enumerate(scalars):
        word, line = key(claim.name), claim.line.number
        first, final = claim.values[0], claim.values[-1]
        cell = first if _agree(first, final) else final
        name = claim.name if claim.name in problem.names else names.get(word)
        if name in spelt and name != claim.name and is_objective(task, word):
            name = None  # Z beside the variable z
        row = _row_priced(task, claim, name)
        last = found[-1] if found else None
        if (
            last is None
            or k in starts
            or (not row and name in last.values and not _agree(last.values[name], cell))
        ):
            found.append(last := Stated(line, is_bare=claim.is_bare and bool(claim.name)))
        if row:
            last.duals[row] = cell
            last.lines.setdefault(DUALS, line)
        elif name is not None:
            last.values.setdefault(name, cell)
            last.lines.setdefault(name, line)
        elif is_objective(task, word):
            is_negated = word.startswith("-") != (
                word.endswith("'") and word != task.context.objective
            )
            cells = [c._replace(value=-c.value) if is_negated else c for c in claim.values]
            if not columns and last.objective and not _agree(last.objective[-1], cells[-1]):
                found.append(last := Stated(line))
            last.objective += cells
            last.objective_lines |= dict.fromkeys(cells, line)
            is_turned = claim.sense not in (None, problem.sense) or any(
                _agree(other.values[-1], final._replace(value=-final.value))
                for other in scalars
                if key(other.name) not in names and other is not claim
            )
            last.turned += cells if is_turned else []
            last.lines.setdefault(OBJECTIVE, line)
        elif not columns and is_whole_sheet and _is_misspelt(task, word):
            hint = did_you_mean(claim.name, problem.names)
            raise InputError(f"{claim.name} is no variable of this problem", claim.line.place, hint)
        elif word not in ("m", "w", "r", "g"):
            unread.append(line)
    return [point for point in found if point.values or point.objective or point.duals], unread


def _starts_of_points(task: Task, claims: Sequence[Claim]) -> set[int]:
    """A line that gives a variable another value is another point from its start."""
    starts, variables, is_closed = set(), task.context.variables, False
    known: dict[str, Cell] = {}
    for _, group in groupby(enumerate(claims), lambda pair: pair[1].line.order):
        pairs = [*group]
        own = {key(c.name): c.values[-1] for _, c in pairs if key(c.name) in variables}
        firsts = {key(c.name): c.values[-1] for _, c in pairs[::-1] if key(c.name) in variables}
        is_anew = next(iter(own), None) in known and len(own) == sum(
            key(c.name) in own for _, c in pairs
        )
        # A point that has its objective value is complete, even if it leaves its zeros out.
        if (is_anew or is_closed) and any(
            name in known and not _agree(known[name], cell) for name, cell in firsts.items()
        ):
            starts.add(pairs[0][0])
            known, is_closed = {}, False
        known |= own
        is_closed |= bool(known) and any(is_objective(task, key(c.name)) for _, c in pairs)
    return starts


def is_objective(task: Task, word: str) -> bool:
    bare = word.strip("-'")
    spelt = unicodedata.name(bare, "").split()[-1:] if len(bare) == 1 else []
    is_own = task.context.objective in (
        bare,
        *(s.lower().replace("lamda", "lambda") for s in spelt),
    )
    return is_own or bool(_OBJECTIVE.fullmatch(bare))


def _with_evidence(task: Task, claims: Sequence[Claim], is_ending: bool) -> Iterator[Claim]:
    """A number that has no name counts only where nothing better is given."""
    firm = [claim for claim in claims if not (claim.is_loose or claim.is_bare)]
    has_objective = any(is_objective(task, key(c.name)) and not c.is_vector for c in firm)
    has_values = any(
        key(claim.name) in (_POINTS[1:] if claim.is_vector else task.context.variables)
        for claim in firm
    )
    optimum = task.outcome if any(claim.is_loose for claim in claims) else None
    values = optimum.values.values() if isinstance(optimum, Optimal) else None
    for claim in claims:
        rivals = sum(other.is_bare and not other.is_vector for other in claims) > 1
        if claim.is_bare and claim.is_vector:
            is_point = (
                len(claim.values) == len(task.problem.names) and claim.line.text.strip()[0] != "("
            )
            yield from [claim] if is_point or not has_values else ()
        elif claim.is_bare:
            yield from () if has_objective or rivals or not is_ending else [claim]
        elif not claim.is_loose or not (
            has_objective or values is None or any(map(claim.values[0].is_, values))
        ):
            yield claim


def _is_misspelt(task: Task, word: str) -> bool:
    """A numbered name that no course would give to a slack."""
    (stem, number), problem = split_number(word), task.problem
    is_slack = stem == "x" and 0 < (number or 0) - len(problem.names) <= len(problem.constraints)
    return number is not None and stem not in ("s", "e", "a", "t", "r", "c") and not is_slack


def _row_priced(task: Task, claim: Claim, name: str | None) -> str | None:
    """The constraint whose multiplier is claimed. `wood = 4(3) + 2 = 14` only checks that row."""
    problem, word = task.problem, key(claim.name)
    if name is not None and (not claim.is_dual or name in problem.names):
        return None
    rows = {key(c.name): c.name for c in problem.constraints}
    if word in rows:
        return None if claim.is_worked and not claim.is_dual else rows[word]
    stem, number = split_number(word)
    is_price = stem in _DUALS or (stem == "s" and "shadow" in claim.line.text.lower())
    return (
        problem.constraints[number - 1].name
        if is_price and number and number <= len(rows)
        else None
    )


def _agree(first: Cell, second: Cell) -> bool:
    return first.is_(second.value) or second.is_(first.value)


def _scalars(task: Task, found: Iterable[Claim], columns: Sequence[str]) -> Iterator[Claim]:
    problem, claims = task.problem, [*found]
    width = len(task.forms[False].objective.costs)
    for claim in claims:
        if not claim.is_vector:
            yield claim
            continue
        word, count = key(claim.name), len(claim.values)
        is_own = bool(word) and any(
            key(name).startswith(word) for name in (*columns, *problem.names)
        )
        is_dual = (claim.is_dual or (word in _DUALS and word != "p")) and not (
            is_own and (word == "x" or not claim.is_dual)
        )
        if is_dual and count == len(problem.constraints):
            names = [c.name for c in problem.constraints]
        elif (
            not is_dual
            and count >= len(problem.names)
            and word in (*_POINTS, key(problem.names[0])[:1], *["xb"] * (count == width))
        ):
            is_longer = count > len(problem.names) and len(columns) >= count
            names = list(columns if is_longer else problem.names)
        elif (word in ("", "x") or is_dual) and not columns and len(claims) < 3:
            wanted = len(problem.constraints) if is_dual else len(problem.names)
            raise InputError(
                f"this has {count} values, where {wanted} are needed", claim.line.place
            )
        else:
            yield Claim(_UNKNOWN, claim.values, claim.line)
            continue
        for name, cell in zip(names, claim.values, strict=False):
            line = claim.line.part_with(str(cell.value))
            yield Claim(name, [cell], line, is_dual=is_dual, is_bare=claim.is_bare)
