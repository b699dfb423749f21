"""Says how a sheet was read, so that a misreading shows."""

from collections.abc import Iterator

from simplex_cli.coach.findings import Notation
from simplex_cli.coach.task import Task
from simplex_cli.explain.algebra import names
from simplex_cli.explain.text import Name, Text, joined, listed, say, sentences
from simplex_cli.explain.view import difference
from simplex_cli.model.problem import Sense
from simplex_cli.model.settings import Method

_METHODS = {
    Method.BIG_M: "Big-M",
    Method.TWO_PHASE: "two phases",
    Method.AUXILIARY: "the auxiliary problem",
    Method.DUAL: "the dual simplex method",
}
_LAYOUTS = {
    "tableau": "tableaux",
    "condensed": "condensed tableaux",
    "dictionary": "dictionaries",
    "revised": "bases and vectors, as in the revised method",
}
_OBJECTIVE_ROWS = {
    (True, True): "the objective row on top holding {difference}",
    (True, False): "the objective row on top",
    (False, True): "the objective row at the bottom holding {difference}",
    (False, False): "the objective row at the bottom",
}
_TURNED = {
    (Sense.MIN, False): "You maximise ${negated} = -{z}$.",
    (Sense.MAX, False): "You minimise ${negated} = -{z}$.",
    (Sense.MIN, True): "If that style is yours, you maximise ${negated} = -{z}$.",
    (Sense.MAX, True): "If that style is yours, you minimise ${negated} = -{z}$.",
}


def notation(found: Notation, task: Task) -> Text:
    z, turned = Name(task.forms[False].objective.name), Text()
    if found.is_negated and found.row_sign:
        negated = Name(task.forms[False].negated_name)
        turned = say(_TURNED[task.problem.sense, bool(found.by_style)], negated=negated, z=z)
        corner, z = found.corner_sign and -found.corner_sign, negated
        found = found._replace(row_sign=-found.row_sign, corner_sign=corner)
    features = [*_features(found, z)] if found.layout in ("tableau", "condensed") else []
    words = "Read as {layout}, with {features}." if features else "Read as {layout}."
    return sentences(
        say(
            words,
            layout=_LAYOUTS.get(found.layout, found.layout),
            features=listed(features or [""]),
        ),
        say("They belong to the dual problem.") if found.is_dual else Text(),
        turned,
        say("Numbers in the margins are not checked.") if found.drops_margins else Text(),
        say("Method: {method}.", method=_METHODS[found.method]) if found.method else Text(),
        say("Columns: {guessed_columns}.", guessed_columns=joined(names(found.guessed_columns)))
        if found.guessed_columns
        else Text(),
    )


def _features(found: Notation, z: Name) -> Iterator[Text]:
    holds = difference(found.row_sign or 1)
    if found.objective_on_top is not None:
        yield say(_OBJECTIVE_ROWS[found.objective_on_top, bool(found.row_sign)], difference=holds)
    if found.corner_sign and not found.is_dual:
        yield say("$-{z}$ in the corner" if found.corner_sign < 0 else "${z}$ in the corner", z=z)
    yield say(
        "the right-hand side on the left"
        if found.rhs_on_left
        else "the right-hand side on the right"
    )
