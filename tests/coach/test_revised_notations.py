"""The revised method in the notations of several books. The optimum is 3600 at (20, 40)."""

import pytest

from tests.coach.test_real_layouts import CHIPS

BASES = {
    "indices": "B = {{{}, {}}}",
    "one by one": "B(1) = {}, B(2) = {}",
    "a pair of pairs": "(B1, B2) = ({}, {})",
    "columns": "B_1 = (P{}, P{})",
    "a program's list": "bas = [{} {}];",
    "variables": "BV(1) = {{x{}, x{}}}",
}
COSTS = {
    "a bar": r"$\bar c_{}$",
    "sigma": "σ{}",
    "a difference": "c{0} - z{0}",
    "a product": "c{0} - y^T A{0}",
    "a title": "Custos relativos: r{}",
}


def work(basis=BASES["indices"], cost=COSTS["a bar"]):
    return f"""{basis.format(3, 4)}
xB = (1000, 160)
{cost.format(1)} = 80, {cost.format(2)} = 50
B^-1 a1 = (20, 4)

{basis.format(3, 1)}
$$B_1^{{-1}} = \\frac14 \\begin{{pmatrix}} 4 & -20 \\\\ 0 & 1 \\end{{pmatrix}}$$
xB = (x3, x1) = (200, 40)
cBV B1^-1 = [0 80][1 -5; 0 0.25] = [0 20]
{cost.format(2)} = 50 - [0 20][15; 2] = 10
B^-1 a2 = (5, 1/2)

{basis.format(2, 1)}
X_B = (40, 20)
{cost.format(3)} = -2, {cost.format(4)} = -10
So x1 = 20, x2 = 40 and z = 3600.
"""


SHEETS = [*(work(basis=b) for b in BASES.values()), *(work(cost=c) for c in COSTS.values())]


@pytest.mark.parametrize("sheet", SHEETS, ids=[*BASES, *COSTS])
def test_all_is_verified_and_a_wrong_reduced_cost_is_found(check, sheet):
    answer = check(CHIPS, sheet)
    assert (answer["verdict"], answer["unchecked_lines"]) == ("correct", [])
    (slip,) = check(CHIPS, sheet.replace("2] = 10", "2] = 30"))["mistakes"]
    assert (slip["line"], slip["column"], slip["expected"]) == (10, "x2", "10")


@pytest.mark.parametrize(
    ("old", "new", "line", "expected"),
    [
        ("(200, 40)", "(40, 200)", 8, "200"),
        ("4 & -20", "4 & 20", 7, "-5"),
        ("-10", "-2", 15, "-10"),
    ],
)
def test_a_slip_is_found_at_its_line(check, old, new, line, expected):
    (slip,) = check(CHIPS, work().replace(old, new))["mistakes"]
    assert (slip["line"], slip["expected"]) == (line, expected)


@pytest.mark.parametrize(
    ("old", "new"), [("(1000, 160)", "(160, 1000)"), ("(20, 4)", "(4, 20)"), ("] = 10", "] = -10")]
)
def test_a_wrong_order_or_sign_does_not_pass(check, old, new):
    assert check(CHIPS, work().replace(old, new))["verdict"] != "correct"


def test_basic_values_with_no_work_after_them_are_checked(check):
    last = "\n".join(work().split("\n")[:14])
    assert check(CHIPS, last)["mistakes"] == []
    (slip,) = check(CHIPS, last.replace("(40, 20)", "(40, 25)"))["mistakes"]
    assert (slip["line"], slip["expected"]) == (14, "20")


INVERSES = {
    "side by side": "B = ⎛ 1  20 ⎞     B⁻¹ = ⎛ 1   -5 ⎞\n    ⎝ 0   4 ⎠           ⎝ 0  1/4 ⎠",
    "named in the middle": "           [ 1   -5 ]\nB^-1 = E = [ 0  1/4 ]",
    "nested": "A_B^-1 = [[1, -5], [0, 1/4]]",
    "a product": r"$$B^{-1} = \begin{pmatrix} 1 & 0 \\ 0 & 1/4 \end{pmatrix} \begin{pmatrix} 1 & 0"
    r" \\ 0 & 1 \end{pmatrix} = \begin{pmatrix} 1 & -5 \\ 0 & 1/4 \end{pmatrix}$$",
}


@pytest.mark.parametrize("name", INVERSES)
def test_the_inverse_is_the_result_of_its_formula(check, name):
    lines = work().split("\n")
    sheet = "\n".join([*lines[:6], INVERSES[name], *lines[7:]])
    assert check(CHIPS, sheet)["verdict"] == "correct"
    (slip,) = check(CHIPS, sheet.replace(INVERSES[name], INVERSES[name].replace("-5", "-6")))[
        "mistakes"
    ]
    assert (slip["row"], slip["column"], slip["expected"]) == ("the inverse of B", "(1, 2)", "-5")


def test_a_reduced_cost_is_corrected_in_the_sheets_own_sign(check):
    (slip,) = check(CHIPS, work().replace("2] = 10", "2] = -30"))["mistakes"]
    assert (slip["line"], slip["expected"]) == (10, "10")


def test_no_reduced_cost_is_named_before_the_sheet_shows_its_sign(check):
    lines = work().replace("2] = 10", "2] = -30").split("\n")
    answer = check(CHIPS, "\n".join([*lines[:2], *lines[3:]]))
    assert (answer["mistakes"], [place["line"] for place in answer["not_understood"]]) == ([], [9])


@pytest.mark.parametrize(("cost", "expected"), [("c{0} - z{0}", "10"), ("z{0} - c{0}", "-10")])
def test_a_difference_shows_its_own_sign(check, cost, expected):
    lines = work(cost=cost).replace("2] = 10", "2] = -30").split("\n")
    (slip,) = check(CHIPS, "\n".join([*lines[:2], *lines[3:10]]))["mistakes"]
    assert (slip["line"], slip["expected"]) == (9, expected)


def test_stopping_is_not_judged_in_an_iteration_that_was_not_understood(check):
    lines = work().replace("2] = 10", "2] = -30").split("\n")
    answer = check(CHIPS, "\n".join([*lines[:2], *lines[3:10], "Optimal: x1 = 40, x2 = 0"]))
    assert (answer["verdict"], answer["mistakes"]) == ("incomplete", [])


def test_a_factor_of_a_product_is_side_work(check):
    answer = check(CHIPS, work().replace("[0 80][1", "[0 90][1"))
    assert (answer["verdict"], answer["unchecked_lines"]) == ("correct", [9])


def test_a_column_is_held_against_that_of_its_variable(check):
    (slip,) = check(CHIPS, work().replace("(5, 1/2)", "(5, 3/2)"))["mistakes"]
    assert (slip["line"], slip["expected"]) == (11, "1/2")
