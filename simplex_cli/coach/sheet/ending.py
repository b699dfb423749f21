"""Where the answer of a sheet stands: below its last tableau, or just above it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from simplex_cli.coach.sheet.claims import NO_CLAIMS, Claims, claims_of
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import Context
from simplex_cli.coach.sheet.rows import Grid
from simplex_cli.coach.sheet.statuses import Mention
from simplex_cli.coach.sheet.values import Claim, names_best
from simplex_cli.model.outcome import Status

_TITLE = re.compile(r"(?i)(final|optimal) (tab|dict)")


class Ending(NamedTuple):
    claims: Claims = NO_CLAIMS
    reads_each: bool = False
    """Whether the writer reads the point off every tableau, and not only off the last."""
    below: Sequence[Line] = ()


def ending_of(
    lines: Sequence[Line], tableaux: Sequence[Grid], side_work: Sequence[Line], context: Context
) -> Ending:
    ends = [max(g.line.order, *(row.line.order for row in g.rows)) for g in tableaux[-2:]]
    # Equations and vectors may be an answer, though they are no tableau.
    aside = {line.order for line in side_work if not re.search("[=,]", line.text)}
    lines = [line._replace(text="") if line.order in aside else line for line in lines]
    below = [line for line in lines if not ends or line.order > ends[-1]]
    claims = claims_of(below, context.variables)
    if not ends:
        return Ending(claims, False, below)
    start = ends[0] if ends[1:] else -1
    above = [line for line in lines if start < line.order < tableaux[-1].line.order]
    titles = [line for line in above[-4:] if _TITLE.search(line.text)]
    if titles and claims.status is None:
        claims = claims._replace(verdict=Mention(Status.OPTIMAL, titles[-1]))
    earlier = claims_of(above, context.variables).values if ends[1:] else []
    announced = [claim for claim in earlier if _announces(claim, tableaux[-2])]
    if announced and not claims.values:
        claims = claims._replace(values=[announced[-1]._replace(is_loose=True)])
    return Ending(claims, len(earlier) > len(announced), below)


def _announces(claim: Claim, before: Grid) -> bool:
    """Whether it gives the optimum, and no number of the tableau before."""
    shown = (c.value * sign for row in before.rows for c in row.cells if c for sign in (1, -1))
    is_value = not (claim.name or claim.is_vector) and names_best(claim.line.text)
    return is_value and not any(map(claim.values[0].is_, shown))
