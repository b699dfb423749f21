"""Why an entry is wrong: the right computation, and the likely cause."""

from fractions import Fraction

from simplex_cli.coach.findings import (
    Cause,
    CellSlip,
    Kind,
    Working,
)
from simplex_cli.coach.fitting.quantities import Meaning
from simplex_cli.explain.text import Name, Part, Text, formula, listed, plural, say
from simplex_cli.explain.workings import computation
from simplex_cli.model.numbers import Value, as_in_books, without_m


def typed(value: Value, places: int | None) -> Part:
    return formula(as_in_books(value, places))


def like_typed(value: Value, places: int | None) -> Part:
    """A decimal is answered with a decimal."""
    if places is None or not isinstance(value, Fraction):
        return value
    places = max(places, 2)
    rounded = round(value, places)
    if rounded == value:
        return typed(value, next(k for k in range(places + 1) if round(value, k) == value) or None)
    return say("about {}", typed(rounded, places))


def place(slip: CellSlip) -> Text:
    if slip.kind is Kind.RATIO_TEST and slip.tableau is None:
        # A ratio that was asked for stands in no row or column.
        return say("the ratio for {}", Name(slip.column if slip.row == "ratio" else slip.row))
    if slip.in_vector and slip.column[:1].isalpha():
        words = "the value of {x}" if slip.row == Meaning.VALUES else "the reduced cost of {x}"
        return say(words, x=Name(slip.column))
    if slip.in_vector:
        is_single = slip.row == Meaning.OBJECTIVE
        return (
            say("{}", slip.row)
            if is_single
            else say("{row}, entry {column}", row=slip.row, column=slip.column)
        )
    if slip.in_dictionary:
        term = (
            "the constant"
            if slip.column == "rhs"
            else say("the coefficient of {}", Name(slip.column))
        )
        return say("equation for {row}, {term}", row=Name(slip.row), term=term)
    return say("row {row}, column {column}", row=slip.row, column=slip.column)


def wrong_cell(slip: CellSlip) -> list[Text]:
    """The finding, the right computation, and the likely cause."""
    found, expected = typed(slip.found, slip.places), like_typed(slip.expected, slip.places)
    lines = [
        say(
            "{place}: you have {found}, it should be {expected}",
            place=place(slip),
            found=found,
            expected=expected,
        )
    ]
    # Whoever works in decimals would not know their own numbers in long fractions.
    is_legible = slip.places is None or without_m(slip.expected).denominator < 100
    if slip.working and is_legible:
        lines.append(say("${} = {}$", _worked(slip, slip.working), slip.expected))
    if slip.cause and slip.instead and is_legible:
        working = _worked(slip, slip.instead)
        lines.append(say("{}: ${} = {}$.", _cause(slip), working, slip.found))
    elif slip.cause:
        lines.append(say("{}.", _cause(slip)))
    if slip.further:
        lines.append(say("The same slip is in {further}.", further=listed(slip.further)))
    if slip.others:
        words = plural(
            slip.others,
            "Work this row out again: {others} is wrong too.",
            "Work this row out again: {others} are wrong too.",
        )
        lines.append(say(words, others=listed(slip.others)))
    return lines


def _worked(slip: CellSlip, working: Working) -> Text:
    is_added = working is slip.instead and slip.cause is Cause.ADDED
    return computation(working, slip.in_dictionary, slip.column == "rhs", is_added)


def _cause(slip: CellSlip) -> str:
    stale = "You seem not to have updated this entry"
    if slip.column == "rhs":
        stale = "You seem not to have updated the right-hand side"
    elif slip.further:
        stale = "You seem not to have updated this row"
    causes = {
        Cause.SIGN_OF_RESULT: "Only the sign is wrong",
        Cause.LOST_SIGN: "You seem to have lost a sign",
        Cause.ADDED: "You seem to have lost a sign"
        if slip.in_dictionary
        else "You seem to have added the pivot row, where it is subtracted",
        Cause.WRONG_MULTIPLIER: "You seem to have used the wrong multiplier",
        Cause.NOT_DIVIDED: "You seem not to have divided the pivot row by the pivot",
        Cause.MULTIPLIED: "You seem to have multiplied by the pivot, where you should divide",
        Cause.NOT_UPDATED: stale,
        Cause.MISCOPIED: "It seems to be miscopied",
        Cause.SWAPPED: "Two entries seem to stand in each other's place",
        Cause.SURPLUS_SIGN: "This is a surplus: it is subtracted, where a slack is added",
        Cause.LOST_M: "You seem to have lost the M",
    }
    return causes[slip.cause] if slip.cause else ""
