"""What the rows beside the constraints are: which objective, in which signs, priced out or not."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from simplex_cli.coach.fitting.constraint_rows import Body, from_decimals
from simplex_cli.coach.fitting.judging import WRONG, Cells, Judged, Values, eliminated, judged
from simplex_cli.coach.fitting.roles import RARITY, Goal, Holds, Role, oddness, possible_roles
from simplex_cli.coach.fitting.standard_forms import priced
from simplex_cli.coach.sheet.names import key
from simplex_cli.coach.sheet.shapes import Typed
from simplex_cli.model.numbers import ONE, Value, without_m
from simplex_cli.model.style import Style

_KEPT = 6
_UNPRICED, _SCALED = 10, 40


class CostRow(NamedTuple):
    typed: Typed
    role: Role
    scale: Fraction
    expected: Values
    judged: Judged
    """Inside, the corner is always -z."""
    unpriced: bool
    previous: "CostRow | None"
    wrong_costs: tuple[int, ...] = ()
    """For a z_j row: the constraint rows whose c_B is newly wrong."""

    @property
    def factors(self) -> list[Fraction | int]:
        return _factors(self.role, self.scale, len(self.expected))


class Reading(NamedTuple):
    cost: int
    rows: tuple[tuple[CostRow, ...], ...]
    """For each tableau."""
    roles: Mapping[tuple[Goal, Holds], Role]


_Worked = dict[object, tuple[list[Values], list[Values] | None]]
"""What a row may be, for roles that differ only in their signs."""


def readings(bodies: Sequence[Body], style: Style | None) -> list[Reading]:
    """Cheapest first. The signs of a row stay the same through the file."""
    found = [Reading(0, (), {})]
    for body in bodies:
        found = [reading._replace(rows=(*reading.rows, ())) for reading in found]
        # z_j goes before the difference that is computed from it.
        for typed in sorted(body.others, key=lambda row: key(row.label or "") not in ("cj", "zj")):
            longer = [new for reading in found for new in _extended(reading, body, typed, style)]
            longer.sort(key=lambda reading: reading.cost)
            found = [r for r in longer[:_KEPT] if r.cost <= longer[0].cost + WRONG * 3 // 2]
    return found


def _extended(reading: Reading, body: Body, typed: Typed, style: Style | None) -> Iterator[Reading]:
    cells = body.placing.cells(typed)
    taken = {row.role.key for row in reading.rows[-1]}
    label = key(typed.label or "")
    # Rows such as zj and z'j are two objectives, and neither is worked out from the other.
    labels = {key(row.label or "").replace("'", "") for row in body.others}
    is_alone = len(body.others) == 1 or (label == "zj" and labels == {"zj"})
    kinds: list[Holds] = ["d", "zj", "cj"]
    if label in ("zj", "cj") and not is_alone:
        kinds = ["zj" if label == "zj" else "cj"]
    elif is_alone or "j-" in label:
        kinds = ["d", "zj"] if label == "zj" else ["d"]
    known = [
        role for role in reading.roles.values() if role.holds in kinds and role.key not in taken
    ]
    worked: _Worked = {}
    rows = [(_row(reading, body, typed, cells, role, worked), 0) for role in known]
    recent = {row.role.key for row in reading.rows[-2]} if reading.rows[1:] else set()
    is_all_zero = not any(cell and cell.value for cell in cells)
    if is_all_zero or all(
        row.judged.wrong or row.wrong_costs or row.role.key not in recent for row, _ in rows
    ):
        for role in possible_roles(reading.roles.values(), body, cells, kinds):
            if role.key not in reading.roles and role.key not in taken:
                is_new = all(goal != role.goal for goal, _ in reading.roles)
                extra = oddness(role, body, label, style) + RARITY.get(role.goal, 0) * is_new
                rows.append((_row(reading, body, typed, cells, role, worked), extra))
    for row, extra in rows:
        # z_j and the difference below it belong to one objective.
        extra += WRONG * any(
            o.role.holds != row.role.holds and o.role.goal != row.role.goal
            for o in reading.rows[-1]
        )
        cost = extra + body.cost_of(row.judged, row.expected) + WRONG * len(row.wrong_costs)
        cost += _UNPRICED * row.unpriced + _SCALED * (row.scale != 1 and typed.z is None)
        lines = (*reading.rows[:-1], (*reading.rows[-1], row))
        # A row that is left blank shows no signs, and so binds no later one.
        shown = {row.role.key: row.role} if any(cells) else {}
        yield Reading(reading.cost + cost, lines, {**reading.roles, **shown})


def _factors(role: Role, scale: Fraction, count: int) -> list[Fraction | int]:
    size = 1 if scale == 1 else scale
    return [size * role.sign] * (count - 1) + [size * -role.corner_sign]


def _row(
    reading: Reading, body: Body, typed: Typed, cells: Cells, role: Role, worked: _Worked
) -> CostRow:
    earlier = [row for rows in reading.rows[:-1] for row in rows if row.role.key == role.key]
    last = reading.rows[-2] if reading.rows[1:] else ()
    previous = earlier[-1] if earlier and any(row is earlier[-1] for row in last) else None
    alike = (
        role.key,
        role.objective.costs if role.goal in RARITY else (),
        role.holds == "zj" and role.sign,
    )
    if alike not in worked:
        worked[alike] = _options(reading, body, role, previous)
    options, rounded = worked[alike]
    if role.holds == "cj":
        cells = [*cells[:-1], None]

    def attempt(options: Sequence[Values], scale: Fraction, unpriced: bool) -> CostRow:
        marks = judged(cells, _factors(role, scale, len(cells)), options, rounded)
        return CostRow(typed, role, scale, options[0], marks, unpriced, previous)

    best = attempt(options, ONE, False)
    if role.holds == "zj":
        return best._replace(
            wrong_costs=tuple(_wrong_costs(reading, body, role, previous is not None))
        )
    if not best.judged.wrong or role.holds != "d":
        return best
    others = [attempt(options, scale, False) for scale in _scales(typed, best, earlier)]
    is_new = previous is None or (previous.unpriced and not body.entered)
    if is_new and (unpriced := _unpriced(body, cells, role, options[0])):
        others.append(attempt([unpriced], ONE, True))
    return min([best, *others], key=lambda row: len(row.judged.wrong))


def _options(
    reading: Reading, body: Body, role: Role, previous: CostRow | None
) -> tuple[list[Values], list[Values] | None]:
    """What the row may be: from the one before, from this tableau's own columns, and in truth."""
    beside = {row.role.holds: row for row in reading.rows[-1] if row.role.goal == role.goal}
    tops = [row for rows in reading.rows for row in rows if row.role.key == (role.goal, "cj")]
    written: Values = [*role.objective.costs, -role.objective.constant]
    costs = tops[-1].judged.own if tops else written
    if role.holds == "cj":
        return [costs, written], []
    basis = body.own.basis
    true = priced(role.objective, body.true)
    is_sound = body.own is body.true and costs == written and role.holds == "d"
    recomputed = [true] if is_sound else []
    for basic_costs in () if is_sound else _basic_costs(body, role, costs):
        row = list(costs)
        for cost, body_row in zip(basic_costs, body.rows, strict=True):
            pairs = zip(row, body_row.judged.own, strict=True)
            row = [d - cost * without_m(a) if a else d for d, a in pairs] if cost else row
        recomputed.append(row)
    if role.holds == "zj":
        sums = [
            [*(c - d for c, d in zip(cs[:-1], row, strict=False)), row[-1]]
            for cs, row in [*((costs, r) for r in recomputed), (written, true)]
        ]
        return [*sums], None
    options: list[Values] = [*recomputed, true]
    if "zj" in beside:
        z = beside["zj"].judged
        differences = (
            [*(c - v for c, v in zip(costs[:-1], row, strict=False)), row[-1]]
            for row in (z.own, z.raw)
        )
        return [next(differences), *options], [*differences]
    if previous is None:
        return options, None
    old = previous.judged
    if body.exchange:
        pivot, column = body.rows[body.entered[0]], body.exchange[1]
        carried = [eliminated(old.own, column, unit) for unit in (pivot.judged.own, pivot.expected)]
        return [*carried, *options], from_decimals(body, old, pivot)
    row = list(old.own)
    for i in range(len(basis)) if previous.unpriced else body.entered:
        row = eliminated(row, basis[i], body.rows[i].judged.own)
    return [row, *options], None


def _basic_costs(body: Body, role: Role, costs: Values) -> Iterator[list[Value]]:
    """c_B as the costs give it, and as it is typed beside the rows."""
    right = [costs[j] for j in body.own.basis]
    cells = [body.placing.table.rows[row.place].cost for row in body.rows]
    if role.holds == "zj" and all(cells):
        yield [
            cell.value * role.sign if cell and not cell.is_(c * role.sign) else c
            for cell, c in zip(cells, right, strict=True)
        ]
    yield right


def _wrong_costs(reading: Reading, body: Body, role: Role, goes_on: bool) -> Iterator[int]:
    tops = [row for rows in reading.rows for row in rows if row.role.key == (role.goal, "cj")]
    versions = [role.objective.costs, *(top.judged.own for top in tops[-1:])]
    for i, column in enumerate(body.own.basis):
        cell, before = body.typed(column).cost, body.before
        is_old = (
            goes_on and before and column in before.own.basis and before.typed(column).cost == cell
        )
        if (
            cell
            and not is_old
            and not any(cell.is_(costs[column] * role.sign) for costs in versions)
        ):
            yield i


def _scales(typed: Typed, plain: CostRow, earlier: Sequence[CostRow]) -> Iterator[Fraction]:
    """By its z column; without one, only where the factor clears fractions."""
    if typed.z is not None:
        z = without_m(typed.z.value)
        yield from [abs(z)] if z else []
        # The row is turned round if its z has changed sign.
        units = (without_m(row.typed.z.value) / row.scale for row in earlier[-1:] if row.typed.z)
        yield from (-abs(z) for unit in units if unit * z < 0)
        return
    pairs = [
        (without_m(a), without_m(b)) for a, b in zip(plain.judged.raw, plain.expected, strict=True)
    ]
    quotients = {a / b for a, b in pairs if b}
    is_cleared = all(a.denominator == 1 for a, _ in pairs)
    if is_cleared and sum(bool(b) for _, b in pairs) > 1 and len(quotients) == 1:
        yield from (q for q in quotients if q > 1)


def _unpriced(body: Body, cells: Cells, role: Role, row: Values) -> Values | None:
    """The row with the cost of some basic variables still standing under them."""
    result = row
    for column, body_row in zip(body.own.basis, body.rows, strict=True):
        cell, cost = cells[column], role.objective.costs[column]
        if cost and not row[column] and (cell is None or cell.value):
            pairs = zip(result, body_row.judged.own, strict=True)
            result = [d + cost * without_m(a) for d, a in pairs]
    return None if result is row else result
