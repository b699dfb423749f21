"""What a sheet goes on to say after its answer: corner points, what-ifs, the next exercise.

Once a thing is stated rightly, another value for it is a mistake only in a line that is plainly
the answer again.
"""

import re
from collections import Counter
from collections.abc import Sequence

from simplex_cli.coach import answers
from simplex_cli.coach.marking.remarks import has_enough, is_true, is_visited
from simplex_cli.coach.marking.stopping import End, shown_by
from simplex_cli.coach.sheet.claims import Claims
from simplex_cli.coach.sheet.lines import Line
from simplex_cli.coach.sheet.names import key
from simplex_cli.coach.sheet.statuses import Tone, strongest
from simplex_cli.coach.sheet.values import Claim, names_best
from simplex_cli.coach.stated import Stated, is_objective
from simplex_cli.coach.task import Task
from simplex_cli.documents.characters import folded
from simplex_cli.formats.languages import in_work, meanings
from simplex_cli.model.outcome import Status


def without_commentary(task: Task, claims: Claims, stated: Sequence[Stated], end: End) -> Claims:
    """Its lines are added to those that were not read."""
    shown = shown_by(task, end)
    point, value = _point_line(task, stated, end), _value_line(claims, end)
    said = [
        mention.line.number
        for mention in claims.mentions
        if mention.status is shown is not Status.OPTIMAL and mention.tone is not Tone.DENIED
    ]
    first = min((*filter(None, (point, value)), *said), default=None)
    if shown is None or first is None:
        return claims
    gaps = [line.number for line in claims.lines if not line.text]
    loose = Counter(claim.line.number for claim in claims.values if claim.is_loose)

    def is_commentary(line: Line, since: int | None) -> bool:
        """`since` is the line that has stated its matter rightly."""
        if line.number <= (since or first):
            return False
        is_apart = since is not None and any(since <= gap < line.number for gap in gaps)
        others = claims.unread.get(line.number)
        is_busy = others is not None and not 0 < len(others) <= loose[line.number]
        has_more = is_busy and (since is not None or point is not None)
        return has_more or (is_apart and not _names_answer(line.text))

    def is_aside(claim: Claim) -> bool:
        word = key(claim.name)
        is_own = word in task.context.variables
        if not (is_own or claim.is_vector) and is_objective(task, word):
            is_right = claim.values[-1].is_(end.last.objective)
            return not is_right and is_commentary(claim.line, first if said else value)
        # Multipliers are new matter, wherever they stand.
        is_price = not is_own and (claim.is_dual or word[:1] in ("y", "u"))
        return is_commentary(claim.line, first if said else None if is_price else point)

    kept: list[Claim] = []
    aside: list[Claim] = []
    for claim in claims.values:
        (aside if is_aside(claim) else kept).append(claim)
    remarks = [
        mention
        for mention in claims.mentions
        if mention.status not in (shown, Status.OPTIMAL) and is_commentary(mention.line, first)
    ]
    apart = {remark.line.order for remark in remarks}
    mentions = [mention for mention in claims.mentions if mention.line.order not in apart]
    lines = {claim.line.number for claim in aside} | {remark.line.number for remark in remarks}
    # Where an earlier corner is named, the sheet is listing points.
    is_list = any(is_visited(point, end) for point in stated)
    explained = lines if is_list else claims.unread.keys()
    return claims._replace(
        verdict=strongest(mentions) if claims.verdict in remarks else claims.verdict,
        values=kept,
        mentions=mentions,
        set_aside=[claim for claim in aside if claim.line.number not in explained],
        unread={**dict.fromkeys(lines, ()), **claims.unread},
    )


def _names_answer(text: str) -> bool:
    title = re.match(r"\W*([^\W\d]*)", text)
    is_titled = title and "solution" in meanings(title[1])
    return bool(is_titled or names_best(text) or in_work("optimal").search(folded(text)))


def _point_line(task: Task, stated: Sequence[Stated], end: End) -> int | None:
    """The line that completes a right point; without one, the first that is no earlier corner."""
    right, others = [], []
    for point in stated:
        lines = [point.line_of(name) for name in point.values if name in task.problem.names]
        is_whole = len(lines) == len(task.problem.names)
        if lines and (answers.reads(point, end.last) or is_true(task, point)):
            right += [max(lines)] if is_whole or has_enough(task, point) else []
        elif is_whole and not (point.is_bare or is_visited(point, end)):
            others.append(max(lines))
    return next(iter(right or others), None)


def _value_line(claims: Claims, end: End) -> int | None:
    """The first line with the objective value, with or without a name. 0 and 1 may be anything."""
    value = end.last.objective
    typed = [(claim.line.number, claim.values[-1]) for claim in claims.values]
    typed += [(line, cell) for line, cells in claims.unread.items() for cell in cells]
    is_telling = value not in (0, 1, *end.last.values.values())
    return min((line for line, cell in typed if is_telling and cell.is_(value)), default=None)
