"""The pivot that a sheet chooses in words, where it stops before carrying it out."""

import re
from collections.abc import Sequence

from simplex_cli.coach.findings import MoveSlip
from simplex_cli.coach.marking.stopping import End
from simplex_cli.coach.moves import Demands, ending, objection
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import key
from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import in_work

_NAME = re.compile(r"[a-z]+[0-9]*'*")
_DOUBT = re.compile(r"\b(?:if|would|cannot|not|or|either)\b|n't|\?|或|之一|如果|不")


def wrong_choice(lines: Sequence[Line], end: End, demands: Demands) -> MoveSlip | None:
    """`lines` follow the last tableau. Only a choice that is made once, and plainly, is judged."""
    tableau = end.tableau
    entering, leaving = (chosen(lines, end.columns, verb) for verb in ("enters", "leaves"))
    if len(entering) != 1 or len(leaving) != 1 or any(ending(g.tableau) for g in end.guides):
        return None
    (column,), ((basic, line),) = entering, leaving.items()
    if column in tableau.basis or basic not in tableau.basis:
        return None
    objections = [
        objection(guide.tableau, guide.tableau.basis.index(basic), column, demands)
        for guide in end.guides
    ]
    if not (objections[0] and all(objections)):
        return None
    slip = objections[0].slip(
        tableau, end.guides[0].sign, tableau.basis.index(basic), column, demands
    )
    return end.guides[0].worded(slip._replace(tableau=end.number, line=line.number, is_next=True))


def chosen(lines: Sequence[Line], columns: Sequence[str], verb: str) -> dict[int, Line]:
    """The variables that stand alone in a clause with this verb."""
    known = {key(name): j for j, name in enumerate(columns)}
    found = {}
    for line in lines:
        for clause in re.split(r"[,;。]|\. | and ", folded(line.text)):
            names = {known[name] for name in map(key, _NAME.findall(clause)) if name in known}
            if len(names) == 1 and in_work(verb).search(clause) and not _DOUBT.search(clause):
                found[names.pop()] = line
    return found
