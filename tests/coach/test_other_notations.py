"""One computation in the notations of other books. The optimum is 3600 at (20, 40)."""

import pytest

from tests.coach.test_real_layouts import ANSWER, CHIPS, table

SYSTEMS = [
    ["Z - 80x1 - 50x2 = 0", "20x1 + 15x2 + x3 = 1000", "4x1 + 2x2 + x4 = 160"],
    ["Z - 10x2 + 20x4 = 3200", "5x2 + x3 - 5x4 = 200", "x1 + 0.5x2 + 0.25x4 = 40"],
    ["Z + 2x3 + 10x4 = 3600", "x2 + 0.2x3 - x4 = 40", "x1 - 0.1x3 + 0.75x4 = 20"],
]
NUMBERED = [f"{k};({i});{row}" for k, rows in enumerate(SYSTEMS) for i, row in enumerate(rows)]
SHEETS = {
    "equations in a list": "\nThen:\n\n".join(
        "".join(f"- {row}\n" for row in rows) for rows in SYSTEMS
    ),
    "equations in the cells of one table": table("Step;No;Equation", *NUMBERED),
    "a dictionary as a table": table("B;x1;x2;1", "x3;-20;-15;1000", "x4;-4;-2;160", "z;80;50;0")
    + table("B;x4;x2;1", "x3;5;-5;200", "x1;-1/4;-1/2;40", "z;-20;10;3200")
    + table("B;x4;x3;1", "x2;1;-1/5;40", "x1;-3/4;1/10;20", "z;-10;-2;3600"),
    "dictionaries side by side": """
        x3 = 1000 - 20x1 - 15x2       x3 = 200 - 5x2 + 5x4
        x4 = 160 - 4x1 - 2x2          x1 = 40 - 0.5x2 - 0.25x4
        eta = 80x1 + 50x2             eta = 3200 + 10x2 - 20x4

        x2 = 40 - 0.2x3 + x4
        x1 = 20 + 0.1x3 - 0.75x4
        eta = 3600 - 2x3 - 10x4
        """,
    "dictionaries with rows among the words": """
        x3 = 1000 - 20x1 - 15x2
        x4 = 160 - 4x1 - 2x2
        The tighter row gives x1 = 40 - 0.5x2 - 0.25x4 and with that,
        x3 = 200 - 5x2 + 5x4
        F = 3200 + 10x2 - 20x4
        Once more:
        x2 = 40 - 0.2x3 + x4
        x1 = 20 + 0.1x3 - 0.75x4
        X = (20; 40; 0; 0), F = 3600 - 2x3 - 10x4.
        """,
    "one table, with blank cells and ratios without a title": table(
        "CB;XB;b;x1;x2;x3;x4;",
        "0;x3;1000;20;15;1;0;50",
        "0;x4;160;4;2;0;1;40",
        "σj;;0;80;50;;;",
        "0;x3;200;0;5;1;-5;40",
        "80;x1;40;1;1/2;0;1/4;—",
        "σj;;-3200;;10;;-20;",
        "50;x2;40;0;1;1/5;-1;",
        "80;x1;20;1;0;-1/10;3/4;",
        "σj;;-3600;;;-2;-10;",
    ),
    "margins on both sides, and blanks or dots for zeros": table(
        "i;Basis;cB;P0;x1;x2;x3;x4;F;eqn;note",
        "1;x3;0;200;.;5;1;-5;;[4];R1 - 20 R2",
        "2;x1;80;40;1;1/2;.;1/4;;[5];R2 ÷ 4",
        "3;(z);;3200;.;-10;.;20;1;[6];",
    )
    + table(
        "i;Basis;cB;P0;x1;x2;x3;x4;F;eqn;note",
        "1;x2;50;40;.;1;1/5;-1;;[7];R1 ÷ 5",
        "2;x1;80;20;1;.;-1/10;3/4;;[8];",
        "3;(z);;3600;.;.;2;10;1;[9];",
    ),
    "other letters for the variables": table(
        "b.v.;x;y;r;s;Value", "r;0;5;1;-5;200", "x;1;1/2;0;1/4;40", "P;0;-10;0;20;3200"
    ),
    "values beside the labels": """
                   |  x1   x2  x3   x4
        z = 3200   |   0  -10   0   20
        x3 = 200   |   0  {5}   1   -5
        x1 =  40   |   1  1/2   0  1/4
        """,
    "R": """
##      [,1] [,2] [,3]  [,4] [,5]
## [1,]    0  5.0    1 -5.00  200
## [2,]    1  0.5    0  0.25   40
## [3,]    0  -10    0 20.00 3200
""",
    "other digits, raised fractions and a number struck out": table(
        "B;x1;x2;x3;x4;b",
        "x3;۰;۵;۱;-۵;~~300~~ ۲۰۰",
        "x1;1;<sup>1</sup>⁄<sub>2</sub>;0;1/4;40",
        "z;0;-10;0;20;3200",
    ),
    "HTML with a cell over several rows, and blanks": """<table>
        <tr><th>Step<th>B<th>x1<th>x2<th>x3<th>x4<th>b
        <tr><td rowspan=3>1<td>x3<td><td>5<td>1<td>-5<td>200
        <tr><td>x1<td>1<td>1/2<td><td>1/4<td>40
        <tr><td>z<td><td>-10<td><td>20<td>3200
        </table>""",
    "Typst with a cell over several columns": """#table(columns: 7,
        table.cell(colspan: 2)[$c_j$], [80], [50], [0], [0], [],
        $c_B$, [B], $x_1$, $x_2$, $x_3$, $x_4$, $b$,
        $0$, $x_3$, $0$, $5$, $1$, $-5$, $200$,
        $80$, $x_1$, $1$, $1/2$, $0$, $1/4$, $40$,
        table.cell(colspan: 2)[$z_j - c_j$], $0$, $-10$, $0$, $20$, $3200$,
        )""",
    "Roman rows with their operations": """
              x1   x2  x3   x4 |    b
          I    0    5   1   -5 |  200 | :(5)
         II    1  1/2   0  1/4 |   40 | - 1/10*I
        III    0  -10   0   20 | 3200 | + 2*I
        """,
    "a row for the exchange below the table": table(
        "T;x2;x4;b", "x3;5;-5;200", "x1;1/2;1/4;40", "z;-10;20;3200", "Keller;*;-1;40"
    ),
    "a dictionary in one sentence": "We get x3 = 200 - 5x2 + 5x4 and x1 = 40 - 0.5x2 - 0.25x4, "
    "with z = 3200 + 10x2 - 20x4.",
    "beamer": r"""
        \begin{tabular}{c|cccc|c}
        B & x1 & x2 & x3 & x4 & b \\
        x3 & 0 & \alert<2->{\fbox{5}} & 1 & -5 & 200 \\
        x1 & 1 & 1/2 & 0 & 1/4 & 40 \\
        z & 0 & -10 & 0 & 20 & 3200
        \end{tabular}
        """,
    "numpy": """
        [[ 20.  15.   1.   0. 1000.]
         [  4.   2.   0.   1.  160.]
         [-80. -50.   0.   0.    0.]]

        [[  0.   5.    1.  -5.    200.]
         [  1.   0.5   0.   0.25   40.]
         [  0. -10.    0.  20.   3200.]]

        [[ 0.  1.  0.2 -1.     40.]
         [ 1.  0. -0.1  0.75   20.]
         [ 0.  0.  2.  10.   3600.]]
        """,
    "the objective row last in each pivot": "\n\n".join(
        [
            "20 15 1 0 0 1000\n4 2 0 1 0 160\n-80 -50 0 0 1 0",
            "0 5 1 -5 0 200\n1 1/2 0 1/4 0 40\n-80 -50 0 0 1 0",
            "0 5 1 -5 0 200\n1 1/2 0 1/4 0 40\n0 -10 0 20 1 3200",
            "0 1 1/5 -1 0 40\n1 0 -1/10 3/4 0 20\n0 -10 0 20 1 3200",
            "0 1 1/5 -1 0 40\n1 0 -1/10 3/4 0 20\n0 0 2 10 1 3600\n",
        ]
    ),
    "x0 for the objective": table(
        "B;x0;x1;x2;x3;x4;b", "x0;1;0;-10;0;20;3200", "x3;0;0;5;1;-5;200", "x1;0;1;1/2;0;1/4;40"
    )
    + table(
        "B;x0;x1;x2;x3;x4;b", "x0;1;0;0;2;10;3600", "x2;0;0;1;1/5;-1;40", "x1;0;1;0;-1/10;3/4;20"
    ),
    "the value before Zj": """
                  Cj   80   50    0     0
        B.V.  CB  XB   x1   x2   S1    S2
        S1     0  200   0    5    1    -5
        x1    80   40   1  1/2    0   1/4
        Z=3200    Zj   80   40    0    20
               Cj-Zj    0   10    0   -20

                  Cj   80   50    0     0
        B.V.  CB  XB   x1   x2   S1    S2
        x2    50   40   0    1  1/5    -1
        x1    80   20   1    0 -1/10  3/4
        Z=3600    Zj   80   50    2    10
               Cj-Zj    0    0   -2   -10
        """,
}


@pytest.mark.parametrize("name", SHEETS)
def test_it_is_right(check, name):
    answer = check(CHIPS, f"{SHEETS[name]}\n{ANSWER}")
    assert (answer["verdict"], answer["mistakes"], answer["not_understood"]) == ("correct", [], [])


@pytest.mark.parametrize("name", SHEETS)
def test_a_slip_in_it_is_found(check, name):
    first, *_ = check(CHIPS, SHEETS[name].replace("3200", "3300"))["mistakes"]
    assert (first["found"].lstrip("-"), first["expected"].lstrip("-")) == ("3300", "3200")


def test_m_in_a_row_of_its_own_without_artificial_columns(check):
    work = table(
        "c;B;b;x1;x2;x3;x4;λ",
        ";;;3;1;2;4;",
        "M;x5;6;1;2;-1;1;6",
        "M;x6;7;2;-1;2;1;7/2",
        ";f(x);0;-3;-1;-2;-4;",
        ";(M);13;3;1;1;2;",
        "M;x5;5/2;0;5/2;-2;1/2;1",
        "3;x1;7/2;1;-1/2;1;1/2;-",
        ";f(x);21/2;0;-5/2;1;-5/2;",
        ";(M);5/2;0;5/2;-2;1/2;",
        "1;x2;1;0;1;-4/5;1/5;",
        "3;x1;4;1;0;3/5;3/5;",
        ";f(x);13;0;0;-1;-2;",
    )
    problem = "min 3x1 + x2 + 2x3 + 4x4; x1 + 2x2 - x3 + x4 = 6; 2x1 - x2 + 2x3 + x4 = 7"
    assert check(problem, work)["verdict"] == "correct"
    (slip,) = check(problem, work.replace("-4/5", "-3/5"))["mistakes"]
    assert (slip["line"], slip["expected"]) == (12, "-4/5")


def test_numbers_of_equations_are_no_ratios_even_after_an_empty_row(check):
    rows = ["z,x1,x2,x3,x4,b,eqn", "1,-80,-50,0,0,0,[1]", "", "0,20,15,1,0,1000,[2]"]
    rows += ["0,4,2,0,1,160,[3]", "z,x1,x2,x3,x4,b,eqn", "1,0,-10,0,20,3200,[4]"]
    rows += ["0,0,5,1,-5,200,[7]", "0,1,1/2,0,1/4,40,[6]"]
    text = check(CHIPS, "\n".join(rows), text=True)
    assert "Tableau 2 ✓ x1 entered, x4 left" in text and "✗" not in text
    assert "Numbers in the margins are not checked." in text


def test_an_unreadable_row_that_ends_in_a_mixed_number_is_named(check):
    work = "x1 x2 x3 x4 b\nz 0 -10 0 20 3200\nx3 0 5 1 -5 200\nx1 1 1/2 o 1/4 39 1/2"
    answer = check(CHIPS, work)
    assert (answer["mistakes"], [place["line"] for place in answer["not_understood"]]) == ([], [4])


def test_dashes_before_equations_may_be_minus_signs(check):
    work = "- a - 2b + s1 = -10\n- 3a - 2b + s2 = -18\n- z + 7a + 11b = 0"
    problem = "min 7a + 11b; a + 2b >= 10; 3a + 2b >= 18"
    assert check(problem, work)["mistakes"] == []
    (slip,) = check(problem, work.replace("-18", "-19"))["mistakes"]
    assert (slip["line"], slip["expected"]) == (2, "-18")


def test_a_row_after_prose_is_no_row_of_the_tableau_above(check):
    work = """B x1 x2 s1 a1 b
        a1 1 2 -1 1 4
        w 1 2 -1 0 4

        B x1 x2 s1 a1 b
        x2 1/2 1 -1/2 1/2 2
        w 0 0 0 -1 0

        Back to the real objective:

        z | -3 -2 0 | 0

        B x1 x2 s1 b
        x2 1/2 1 -1/2 2
        z -2 0 -1 4
        """
    text = check("min 3x1 + 2x2; x1 + 2x2 >= 4", work, text=True)
    assert "Tableau 2 ✓ x2 entered, a1 left" in text and "✗" not in text


def test_an_answer_in_the_sheets_own_letters_is_read(check):
    work = table("B;x;y;r;s;b", "y;0;1;1/5;-1;40", "x;1;0;-1/10;3/4;20", "P;0;0;2;10;3600")
    corners = "\n\n" + table("x1;x2;z", "0;0;0", "40;0;3200", "20;40;3600")
    assert "Answer ✓ right" in check(CHIPS, f"{work}x = 20, y = 40, P = 3600{corners}", text=True)
    assert check(CHIPS, f"{work}x = 20, y = 40{corners}")["verdict"] == "correct"
    assert check(CHIPS, f"{work}x = 40, y = 20")["verdict"] == "mistakes"


def test_zj_beside_its_primed_twin_is_an_objective_of_its_own(check):
    work = table("B;x1;x2;s1;a1;b", "a1;1;2;-1;1;4", "z_j;-3;-2;0;0;0", "z'_j;1;2;-1;0;4")
    problem = "min 3x1 + 2x2; x1 + 2x2 >= 4"
    assert check(problem, work)["unchecked_lines"] == []
    (slip,) = check(problem, work.replace("-3", "-7"))["mistakes"]
    assert (slip["line"], slip["expected"]) == (4, "-3")
