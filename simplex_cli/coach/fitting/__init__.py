"""Which tableau of the problem each typed grid is meant to be.

A grid can be read in many ways. `column_matching` says which numbers are which columns, `paths`
which basis, `constraint_rows` how the rows fit it, and `objective_rows` which objective and signs
the other rows have. Each reading has a cost, mostly its wrong entries, and the cheapest counts.
`runs` keeps the grids that have a reading with enough evidence.

For the revised method, `quantities` lists the vectors of a basis, `vector_matching` holds a typed
one against them, and `iterations` finds the bases.
"""
