"""What marking finds, as data. The sentences about it are in `explain`."""

from collections.abc import Mapping, Sequence
from enum import Enum, StrEnum, auto
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.model.numbers import Value
from simplex_cli.model.outcome import Status
from simplex_cli.model.settings import Method, Pricing
from simplex_cli.model.tableau import Tableau


class Kind(StrEnum):
    SETUP = "setup"
    ENTERING = "entering"
    RATIO_TEST = "ratio-test"
    ARITHMETIC = "arithmetic"
    PHASE_ONE = "phase-one"
    STOPPED_EARLY = "stopped-early"
    ANSWER = "answer"


class Cause(Enum):
    """A habit that gives exactly the student's number."""

    SIGN_OF_RESULT = auto()
    LOST_SIGN = auto()
    ADDED = auto()
    WRONG_MULTIPLIER = auto()
    NOT_DIVIDED = auto()
    MULTIPLIED = auto()
    NOT_UPDATED = auto()
    MISCOPIED = auto()
    SWAPPED = auto()
    SURPLUS_SIGN = auto()
    LOST_M = auto()


class Elimination(NamedTuple):
    """old - multiplier·entry, where the entry is in the new pivot row."""

    old: Value
    multiplier: Value
    entry: Fraction

    @property
    def result(self) -> Value:
        return self.old - self.multiplier * self.entry


class Division(NamedTuple):
    old: Value
    pivot: Fraction


class Products(NamedTuple):
    """start + Σ factor·entry, as in pricing out."""

    start: Value
    terms: tuple[tuple[Value, Fraction], ...]


Working = Elimination | Division | Products


class CellSlip(NamedTuple):
    """All numbers are in the student's own signs and scale."""

    kind: Kind
    tableau: int | None
    line: int
    row: str
    column: str
    found: Value
    expected: Value
    places: int | None = None
    working: Working | None = None
    cause: Cause | None = None
    instead: Working | None = None
    """The computation that gives what was found."""
    further: tuple[str, ...] = ()
    """Other entries that the same slip made wrong."""
    in_dictionary: bool = False
    in_vector: bool = False
    """Then `row` says what the vector is, and `column` which entry."""
    others: tuple[str, ...] = ()
    """The columns of further wrong entries in this row, whose cause is not known."""
    among_equals: tuple[int, int] | None = None
    """In a typed row of numbers: how many equal ones stand before it, and how many it has."""


class Fault(Enum):
    NOT_IMPROVING = auto()
    PAST_OPTIMUM = auto()
    NOT_THE_RULE = auto()
    NOT_LEAST = auto()
    ZERO_RATIO_SKIPPED = auto()
    NEGATIVE_PIVOT = auto()
    ZERO_PIVOT = auto()
    NOT_THE_TIE = auto()
    DUAL_ROW = auto()
    DUAL_RATIO = auto()
    STILL_NEGATIVE = auto()
    INFEASIBLE_START = auto()
    INFEASIBLE_BASIS = auto()
    WORSE = auto()
    SIGN_OF_M = auto()
    NOT_PRICED_OUT = auto()
    ARTIFICIAL_LEFT = auto()
    CAN_IMPROVE = auto()
    RAY_MISSED = auto()
    PHASE_TWO_MISSING = auto()
    WRONG_LABEL = auto()


class MoveSlip(NamedTuple):
    kind: Kind
    tableau: int | None
    line: int
    fault: Fault
    at: Tableau
    """The student's own numbers where the choice was made."""
    sign: int = 1
    """Their objective row holds sign·(c_j - z_j)."""
    row: int | None = None
    column: int | None = None
    better: int | None = None
    """The row or column that should have been taken."""
    pricing: Pricing | None = None
    difference: int | None = None
    """1 if the objective row is called c_j - z_j, and -1 if z_j - c_j."""
    in_dictionary: bool = False
    is_next: bool = False
    """Whether the pivot is only chosen, below its tableau."""


class Misreading(Enum):
    SWAPPED = auto()
    NONBASIC = auto()
    VALUE = auto()
    SIGN_OF_Z = auto()
    OBJECTIVE = auto()
    BREAKS = auto()
    NOT_BEST = auto()
    STATUS = auto()
    DUALS = auto()
    SIGN_OF_DUALS = auto()
    UNIQUENESS = auto()
    DENIAL = auto()


class AnswerSlip(NamedTuple):
    line: int
    misreading: Misreading
    names: tuple[str, ...] = ()
    found: Value | None = None
    expected: Value | None = None
    point: Mapping[str, Fraction] | None = None
    """The student's point, or their multipliers."""
    row: int | None = None
    """Where the first name is basic, counted from 1 among the constraint rows."""
    places: int | None = None
    kind: Kind = Kind.ANSWER
    tableau: int | None = None


Mistake = CellSlip | MoveSlip | AnswerSlip


class Drift(NamedTuple):
    """A decimal that rounding in earlier steps has moved off the exact value."""

    tableau: int | None
    line: int
    row: str
    column: str
    found: Value
    places: int | None
    exact: Value


class Event(Enum):
    """How a tableau came from the one before."""

    SET_UP = auto()
    LATER = auto()
    """The first in the file, but not the first of the method."""
    PIVOT = auto()
    SKIPPED = auto()
    SAME_BASIS = auto()
    NEW_PHASE = auto()
    TAKEN_UP = auto()
    """From an earlier tableau than the one before."""
    HALFWAY = auto()
    NOT_UNDERSTOOD = auto()


class Puzzle(NamedTuple):
    """What looks like a tableau, but cannot be read as one of this problem."""

    line: int
    reason: str
    expected: Tableau | None = None
    """What would follow from the last tableau that was understood."""


class Marked(NamedTuple):
    number: int
    event: Event
    entered: tuple[str, ...] = ()
    left: tuple[str, ...] = ()
    carried: bool = False
    """Whether it is right only given an earlier slip."""
    scaled: tuple[tuple[str, Fraction], ...] = ()
    has_blanks: bool = False
    puzzle: Puzzle | None = None


class Notation(NamedTuple):
    """What was concluded about the layout."""

    layout: str
    objective_on_top: bool | None
    rhs_on_left: bool
    row_sign: int | None
    corner_sign: int | None
    method: Method | None
    guessed_columns: tuple[str, ...] = ()
    """Where the columns have no names, the order in which they were read."""
    is_negated: bool = False
    """Whether the sheet solves a minimum as a maximum, or the reverse."""
    by_style: bool = False
    """Whether that follows only from the style that was given, and from no label."""
    is_dual: bool = False
    """Whether the tableaux are those of the dual problem."""
    drops_margins: bool = False


class AnswerMark(Enum):
    RIGHT = auto()
    UNSHOWN = auto()
    """True, though the last tableau does not show it."""
    INTEGER = auto()
    """True of the integer problem, whose relaxation the tableaux are about."""
    CARRIED = auto()
    """What the last tableau shows, after a slip."""
    PREMATURE = auto()
    """Read from a tableau that is no end."""
    PARTIAL = auto()
    WRONG = auto()


class Extent(StrEnum):
    """How much of the work a sheet has."""

    ANSWER_ONLY = "answer-only"
    PART = "part"
    WHOLE = "whole"
    """Every tableau, from the first to one that ends the method."""


class Marking(NamedTuple):
    tableaux: list[Marked]
    mistakes: list[Mistake]
    drift: list[Drift]
    notation: Notation | None
    ending: Status | None
    """What the last tableau shows, on the student's numbers."""
    answer: AnswerMark | None
    is_finished: bool
    unread: Sequence[int] = ()
    """Lines of the answer with numbers that were not understood."""
    read: Sequence[str] = ()
    """The names whose values were understood."""
    parts: Mapping[int, str] = {}
    """In a file without lines, the name of the part that each line stands for."""
    side_work: Sequence[int] = ()
    """The lines above the answer that were not checked."""
    doubted: Sequence[int] = ()
    """Those of the unread lines that seem to give another answer."""

    @property
    def unchecked(self) -> list[int]:
        return sorted({*self.unread, *self.side_work})

    @property
    def understood(self) -> int:
        """How many tableaux, without the stages of a pivot."""
        return sum(t.event not in (Event.NOT_UNDERSTOOD, Event.HALFWAY) for t in self.tableaux)

    @property
    def extent(self) -> Extent:
        events = {tableau.event for tableau in self.tableaux}
        if not events:
            return Extent.ANSWER_ONLY
        has_gaps = Event.SET_UP not in events or events & {Event.SKIPPED, Event.NOT_UNDERSTOOD}
        is_blank = any(tableau.has_blanks for tableau in self.tableaux)
        return Extent.PART if has_gaps or is_blank or not self.ending else Extent.WHOLE

    @property
    def verdict(self) -> str:
        return "mistakes" if self.mistakes else "correct" if self.is_finished else "incomplete"
