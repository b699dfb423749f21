"""The bases that work in the revised method goes through, told by the vectors that it shows."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice, product

from simplex_cli.coach.fitting.quantities import Meaning, objectives, quantities
from simplex_cli.coach.fitting.standard_forms import Basis
from simplex_cli.coach.fitting.vector_matching import (
    NAMED,
    Matcher,
    Miss,
    agrees_in_order,
    left_over,
    named_as,
)
from simplex_cli.coach.moves import Demands, objection
from simplex_cli.coach.sheet.vectors import (
    REDUCED_COSTS,
    Figure,
)
from simplex_cli.model.tableau import Tableau

_AHEAD = 8
"""So many figures vote on the next basis."""


@dataclass
class Iteration:
    tableau: Tableau
    first: Figure
    verified: list[tuple[Figure, Meaning]] = field(default_factory=list)
    unexplained: list[tuple[Figure, Miss | None]] = field(default_factory=list)
    side_work: list[Figure] = field(default_factory=list)

    @property
    def is_named(self) -> bool:
        return any(figure.basis is not None for figure, _ in self.verified)


class Follower(Matcher):
    """Goes through the figures, and changes the basis where the next ones show that."""

    def iterations(self, figures: Sequence[Figure]) -> list[Iteration]:
        start = self.frame.start and self.frame.true(self.frame.start)
        if not start or not figures:
            return []
        found = [Iteration(start, figures[0])]
        for k, figure in enumerate(figures):
            if figure.basis is not None and self.named(figure) is None:
                continue
            last = found[-1]
            meaning = self.meaning(figure, last.tableau)
            if meaning and figure.basis is not None and _ends_phase_one(found):
                found.append(Iteration(last.tableau, figure))
            meaning = meaning or self.looking_back(figure, found)
            if not meaning and (following := self.following(last.tableau, figures[k:])):
                if not found[1:] and _shows_nothing(last):
                    last.tableau, last.first = following, figure
                else:
                    found.append(Iteration(following, figure))
                meaning = self.meaning(figure, following)
            if meaning and not self.is_in_order(figure, meaning, found):
                found[-1].unexplained.append((figure, None))
                continue
            if figure.is_operand and not meaning:
                last.side_work.append(figure)
                continue
            if meaning:
                found[-1].verified.append((figure, meaning))
                continue
            count = sum(len(iteration.unexplained) for iteration in found)
            if count > _AHEAD and count > sum(len(iteration.verified) for iteration in found):
                return []
            last.unexplained.append((figure, self.miss(figure, found) if count < 3 else None))
        return found

    def with_one_sign(self, found: list[Iteration]) -> list[Iteration]:
        """A book may negate y, the direction or the reduced costs, but it does so each time."""
        meanings = (Meaning.MULTIPLIERS, Meaning.COLUMN, Meaning.REDUCED_COSTS)
        for meaning in () if self.frame.setup.artificials else meanings:
            is_cost = meaning is Meaning.REDUCED_COSTS
            names = (NAMED[meaning],) if is_cost else ("y", NAMED[meaning])
            own = [(one, f, m) for one in found for f, m in one.verified if f.name in names]
            signs = [self._signs(figure, meaning, one.tableau) for one, figure, _ in own]
            usual = next((sign for sign in signs if len(sign) == 1), None) if is_cost else {1}
            for (one, figure, taken_for), sign in zip(own, signs, strict=True):
                if len(sign) == 1 and sign != usual and usual in signs:
                    one.verified.remove((figure, taken_for))
                    one.unexplained.insert(0, (figure, None))
        return found

    def _signs(self, figure: Figure, meaning: Meaning, tableau: Tableau) -> set[int]:
        if meaning is Meaning.REDUCED_COSTS:
            owned = {sign: self.by_owners(figure, tableau, [sign]) for sign in (1, -1)}
            return {sign for sign, result in owned.items() if result and not result[1]}
        (vector, *_), *_ = figure.readings
        true = [q.values for q in quantities(self.frame, tableau) if q.meaning is meaning]
        return {
            sign
            for sign in (1, -1)
            for values in true
            if len(values) == len(vector)
            if not left_over(vector, (value * sign for value in values), 0)[0]
        }

    def _signs_so_far(self, found: Sequence[Iteration]) -> list[int]:
        """That of the sheet's last reduced costs which show one; else either."""
        shown = (
            self._signs(figure, Meaning.REDUCED_COSTS, one.tableau)
            for one in reversed(found)
            for figure, _ in reversed(one.verified)
            if figure.name == REDUCED_COSTS and not one.tableau.artificial_rows
        )
        return next(([*signs] for signs in shown if len(signs) == 1), [1, -1])

    def looking_back(self, figure: Figure, found: Sequence[Iteration]) -> Meaning | None:
        """Anything may be repeated from an earlier basis, but xB is that of the present one."""
        if figure.basis is not None or (self.owners(figure) and figure.name == REDUCED_COSTS):
            return None
        meanings = (self.meaning(figure, one.tableau) for one in reversed(found[-_AHEAD:-1]))
        is_present = figure.name.lower().startswith("xb")
        return next((m for m in meanings if m and (m is Meaning.STEP or not is_present)), None)

    def is_in_order(self, figure: Figure, meaning: Meaning, found: Sequence[Iteration]) -> bool:
        """Under a named basis, xB and B⁻¹a follow its order, or the indices, or the rows."""
        tableau, (vector, *_) = found[-1].tableau, (figure.readings or [[()]])[0]
        bases = [self.named(f) for f, _ in found[-1].verified if f.basis is not None]
        is_own = meaning in {Meaning.VALUES, Meaning.COLUMN} & {*named_as(figure, NAMED)}
        if not (is_own and bases and len(vector) == len(tableau.basis)) or figure.variables:
            return True
        orders = [named.basis for named in bases if named]
        orders += [tuple(sorted(tableau.basis)), *_rows_after([one.tableau.basis for one in found])]
        columns = [-1] if meaning is Meaning.VALUES else tableau.nonbasic
        return self.meaning(figure, tableau) is not meaning or any(
            agrees_in_order(
                vector, [sign * tableau.entry(tableau.basis.index(b), j) for b in order]
            )
            for order, j, sign in product(orders, columns, (1, -1))
            if set(order) == set(tableau.basis)
        )

    def following(self, tableau: Tableau, figures: Sequence[Figure]) -> Tableau | None:
        """One figure is enough for a legal pivot or a basis that is named; another needs three."""
        if figures[0].basis is not None:
            return self.named(figures[0])
        bases = filter(None, (self.named(f) for f in figures if f.basis is not None))
        named = [*islice((one for one in bases if set(one.basis) != set(tableau.basis)), 1)]
        figures = figures[:_AHEAD]
        open_figures = [figure for figure in figures if not self.meaning(figure, tableau)]
        is_next = named and len(set(named[0].basis) - set(tableau.basis)) == 1
        legal, others = ([], []) if is_next else self.neighbours(tableau)
        for options, least in (([*legal, *named], 1), (others, 3)):
            votes = [
                (sum(bool(self.meaning(figure, option)) for figure in open_figures), option)
                for option in options
                if self.meaning(figures[0], option)
            ]
            count, best = max(votes, key=lambda vote: vote[0], default=(0, None))
            if count >= least:
                return best
        return None

    def neighbours(self, tableau: Tableau) -> tuple[list[Tableau], list[Tableau]]:
        """Those that a legal pivot leads to, and the others."""
        guides = [tableau.with_objective(o).priced_out() for o in objectives(self.frame)]
        legal: list[Tableau] = []
        others: list[Tableau] = []
        # An artificial does not come back, but x0 enters at the start.
        columns = [j for j in tableau.nonbasic if j < self.frame.real or j == tableau.auxiliary]
        for row in range(len(tableau.basis)):
            for column in (j for j in columns if tableau.entry(row, j)):
                basis: Basis = (*tableau.basis[:row], column, *tableau.basis[row + 1 :])
                is_legal = not all(objection(p, row, column, Demands()) for p in guides)
                (legal if is_legal else others).extend(filter(None, [self.frame.true(basis)]))
        return legal, others

    def miss(self, figure: Figure, found: Sequence[Iteration]) -> Miss | None:
        """The one entry that keeps the figure from being right, where the others vouch for that."""
        tableau = found[-1].tableau
        if self.owners(figure):
            return self._miss_by_owners(figure, found)
        options = (tableau, *(one.tableau for one in found[-2:-1]), *self.neighbours(tableau)[0])
        return self.near_miss(figure, options)

    def _miss_by_owners(self, figure: Figure, found: Sequence[Iteration]) -> Miss | None:
        """Where both signs fit as well, only the figure's own formula can tell the right number."""
        tableau = found[-1].tableau
        owned = ((s, self.by_owners(figure, tableau, [s])) for s in self._signs_so_far(found))
        misses = {sign: result[1] for sign, result in owned if result}
        fewest = min(map(len, misses.values()))
        firsts = {sign: own[0] for sign, own in misses.items() if len(own) == fewest}
        is_open = len({miss.expected for miss in firsts.values()}) > 1
        first = firsts.get(figure.sign or 0) if is_open else next(iter(firsts.values()))
        # With artificials, the costs may be those of an objective that we do not know.
        is_sure = found[-1].is_named and not tableau.artificial_rows
        is_vouched_for = fewest == 1 < len(figure.variables)
        return first if first and (is_sure or is_vouched_for) and first.is_far else None


def _rows_after(bases: Sequence[Basis]) -> list[Basis]:
    """The last basis, if each variable took the place of the one that left, or the last place."""
    in_place = appended = bases[0]
    for basis in bases[1:]:
        entered = [j for j in basis if j not in in_place]
        appended = (*(j for j in appended if j in basis), *entered)
        in_place = tuple(j if j in basis or not entered else entered.pop(0) for j in in_place)
    return [in_place, appended]


def _shows_nothing(iteration: Iteration) -> bool:
    verified = iteration.verified
    return not iteration.unexplained and all(
        m is Meaning.DATA and f.basis is None for f, m in verified
    )


def _ends_phase_one(found: Sequence[Iteration]) -> bool:
    """The last basis of phase I is written once more, as the first of phase II."""
    has_work = any(
        meaning is Meaning.MULTIPLIERS or f.name == REDUCED_COSTS
        for f, meaning in found[-1].verified
    )
    was_artificial = bool(found[1:] and found[-2].tableau.artificial_rows)
    return has_work and was_artificial and not found[-1].tableau.artificial_rows
