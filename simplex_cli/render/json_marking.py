"""A marked sheet as JSON."""

from simplex_cli.coach.findings import CellSlip, Marking, Mistake
from simplex_cli.explain.work.teller import Teller
from simplex_cli.render.json_output import Json
from simplex_cli.render.plain import plain


def marking_fields(marking: Marking, teller: Teller) -> Json:
    rounding = [
        {
            "tableau": d.tableau,
            "line": d.line,
            "row": d.row or None,
            "column": d.column,
            "found": d.found,
        }
        | ({} if teller.hint else {"expected": d.exact})
        for d in marking.drift
    ]
    mistakes = [_mistake(mistake, teller) for mistake in marking.mistakes]
    return {
        "verdict": marking.verdict,
        "mistakes": mistakes,
        "rounding": rounding,
        "unchecked_lines": marking.unchecked,
        "not_understood": [
            {
                "tableau": tableau.number,
                "line": tableau.puzzle.line,
                "message": tableau.puzzle.reason,
            }
            for tableau in marking.tableaux
            if tableau.puzzle
        ],
        "tableau_count": len(marking.tableaux),
        "work": marking.extent.value,
        "first_mistake_line": marking.mistakes[0].line if marking.mistakes else None,
    }


def _mistake(mistake: Mistake, teller: Teller) -> Json:
    fields: Json = {
        "kind": mistake.kind.value,
        "message": plain(teller.message(mistake)),
        "tableau": mistake.tableau,
        "line": mistake.line,
    }
    if isinstance(mistake, CellSlip):
        fields |= {"row": mistake.row, "column": mistake.column, "found": mistake.found}
        fields |= {} if teller.hint else {"expected": mistake.expected}
    return fields
