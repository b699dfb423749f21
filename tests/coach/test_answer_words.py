"""The words round an answer. The problem's optimum is 3600 at (20, 40)."""

import pytest

from tests.coach.sheets import T1, T2, T3
from tests.coach.test_real_layouts import ANSWER, CHIPS, table

WORK = T1 + T2 + T3
RAY = "max 2x1 + x2; x1 - x2 <= 10; 2x1 <= 40"
RAY_WORK = "x1 x2 s1 s2 b\ns1 1 -1 1 0 10\ns2 2 0 0 1 40\nz -2 -1 0 0 0\n"


@pytest.mark.parametrize(
    "ending",
    [
        "El problema no es infactible, y este es el óptimo.\n" + ANSWER,
        "Das Problem ist nicht unbeschränkt.\n" + ANSWER,
        "最优解为X*=(20,40),最优值z*=3600。\n\n注:若仍有人工变量,则无可行解。",
        ANSWER + "Si quedara una artificial, sería infactible.",
        ANSWER + "The corners: (0; 0), (40; 0), (20; 40), (0; 200/3).",
        "x* = (20, 40), and the dual optimum is y* = (2, 10).",
        "We bake 20 and fry 40, for a maximal margin of 3 600 euros.",
        ANSWER + "What if x1 paid 100? Then the max is 4000.",
        ANSWER + "With 1001 hours the plan would be x1 = 20, x2 = 41 and z = 3650.",
        ANSWER + "\nThe corners:\nA: x1 = 0, x2 = 0, z = 0\nB: x1 = 20, x2 = 0, z = 1600",
        ANSWER + "\nNext week: an unbounded problem.",
        "x = [20; 40]   s = [0; 0]   z = 3600",
        "The negated objective has minimum -3600, so the maximum is 3600 at x = (20, 40).",
        "My first try was infeasible.\nThe optimum: " + ANSWER,
    ],
)
def test_a_remark_beside_the_right_answer_is_no_mistake(check, ending):
    answer = check(CHIPS, WORK + ending)
    assert (answer["verdict"], answer["mistakes"]) == ("correct", [])


@pytest.mark.parametrize(
    ("problem", "work", "verdict"),
    [
        (CHIPS, WORK + "Optimal: " + ANSWER + "So the problem is unbounded.", "incomplete"),
        (CHIPS, WORK + "The optimal point is (20, 40).\nWe did not pass (20, 0).", "incomplete"),
        (CHIPS, WORK + "Se concluye que es no acotado.", "incomplete"),
        (CHIPS, WORK + "El problema es no acotado.", "mistakes"),
        (RAY, RAY_WORK + "Se concluye que es no acotado.", "correct"),
        (RAY, RAY_WORK + "It is infeasible, there is no optimal solution.", "mistakes"),
        (CHIPS, WORK + ANSWER + "\nОтвет: X* = (40; 20)", "mistakes"),
        (CHIPS, WORK + "x1 = 20, x2 = 40, z = 3600 (s2 = 0 left over).", "correct"),
        (RAY, RAY_WORK + "Άρα είναι μη φραγμένο.", "correct"),
        (RAY, RAY_WORK + "Das Problem ist nicht unbeschränkt.", "mistakes"),
        (RAY, RAY_WORK + "Optimal: x1 = 0, x2 = 0.\nSi faltara, sería no acotado.", "mistakes"),
    ],
)
def test_a_status_counts_as_firmly_as_it_is_said(check, problem, work, verdict):
    assert check(problem, work)["verdict"] == verdict


@pytest.mark.parametrize(
    "ending",
    [
        table("Variable;Value;Advice", "x1;20;bake them", "x2;40;fry them", "z;3600;per day"),
        table("Name;Meaning;Value", "x1;plain;20", "x2;salted;40", "z;profit;3600"),
        "故最优解为X*=(20,40),最优值z*=3600",
        "x1 = 20,x2 = 40 のとき最大値 3600。",
        "Fmax = F(20; 40) = 3600.",
        "x1 = 20, x2 = 40\nF(X) = 80•20 + 50•40 = 3600",
        "Der Gewinn von 3600 € wird mit x1 = 20 und x2 = 40 erzielt.",
    ],
)
@pytest.mark.parametrize(("old", "new"), [("3600", "3700"), ("40", "45")])
def test_an_answer_is_read_and_so_is_a_slip_in_it(check, ending, old, new):
    assert check(CHIPS, WORK + ending)["verdict"] == "correct"
    assert [m["kind"] for m in check(CHIPS, WORK + ending.replace(old, new))["mistakes"]] == [
        "answer"
    ]


@pytest.mark.parametrize(
    "again",
    ["z = 3700", "x1 = 20, x2 = 45", "\nSo the optimum is x1 = 20, x2 = 45.", "\ny1 = 3, y2 = 10"],
)
def test_a_slip_in_what_is_plainly_more_of_the_answer_is_found(check, again):
    assert check(CHIPS, WORK + ANSWER + again)["verdict"] == "mistakes"


@pytest.mark.parametrize(
    ("right", "wrong"),
    [
        ("So x1 = 20, x2 = 40.", "So x1 = 20, x2 = 45."),
        ("So x1 = 20, x2 = 40.", "So x1 = 40, x2 = 20."),
        ("Hence x = (20, 40).", "Hence x = (40, 20)."),
        ("Hence z = 3600.", "Hence z = 3700."),
    ],
)
def test_other_values_in_a_later_paragraph_do_not_pass(check, right, wrong):
    assert check(CHIPS, f"{WORK}{ANSWER}\n{right}")["verdict"] == "correct"
    assert "line 15 seems to give another" in check(CHIPS, f"{WORK}{ANSWER}\n{wrong}", text=True)


def test_a_wrong_amount_is_not_excused_by_a_price_near_it(check):
    problem = "min 7a + 11b; a + 2b >= 10; 3a + 2b >= 18"
    work = "a b s1 s2 rhs\nz 0 0 -19/4 -3/4 61\nb 0 1 -3/4 1/4 3\na 1 0 1/2 -1/2 4\n"
    work += "a = 4, b = 3, z = 61\n\nSo buy 4 bags of the first and {} of the second, for 61."
    assert [check(problem, work.format(n))["verdict"] for n in (3, 5)] == ["correct", "incomplete"]


def test_a_wrong_answer_is_one_mistake_whatever_follows_it(check):
    ending = ANSWER.replace("40", "45") + "With 1001 hours it would be x1 = 21, x2 = 39."
    ending += "\nUsing 3 ovens gives x1 = 10, x2 = 10."
    assert [mistake["line"] for mistake in check(CHIPS, WORK + ending)["mistakes"]] == [13]


@pytest.mark.parametrize(
    ("closing", "old", "new"),
    [
        ("We make 20 plain and 40 salted, and earn $3600.", "20", "25"),
        ("答:生产甲 20 件、乙 40 件,最大利润为 3600 万元。", "40", "45"),
        ("Jadi untungnya Rp3.600,00 dengan 20 kotak dan 40 kotak.", "3.600", "3.060"),
        ("et le bénéfice maximal est de 3600 bons euros d'ici.", "3600", "3660"),
    ],
)
def test_a_closing_sentence_with_one_other_number_does_not_pass(check, closing, old, new):
    assert check(CHIPS, f"{WORK}{ANSWER}\n{closing}")["verdict"] == "correct"
    wrong = f"{WORK}{ANSWER}\n{closing.replace(old, new)}"
    assert check(CHIPS, wrong)["verdict"] == "incomplete"
    assert "line 15 seems to give another answer" in check(CHIPS, wrong, text=True)


def test_an_objective_value_may_be_given_in_both_senses(check):
    problem = "min -80x1 - 50x2; 20x1 + 15x2 <= 1000; 4x1 + 2x2 <= 160"
    assert check(problem, WORK + "x1 = 20, x2 = 40, z = 3600, so w = -3600")["mistakes"] == []
    assert check(problem, WORK + ANSWER)["verdict"] == "mistakes"


@pytest.mark.parametrize("doubt", ["", " But the book says the maximum is 3650."])
def test_an_answer_that_a_slip_made_wrong_is_not_called_right(check, doubt):
    work = (WORK + ANSWER.strip()).replace("3600", "3700") + "." + doubt
    assert len(check(CHIPS, work)["mistakes"]) == 1
    assert "Answer ✗ follows from your work, but is not true" in check(CHIPS, work, text=True)


@pytest.mark.parametrize(
    ("words", "lines"),
    [("x1 enters, s2 leaves", []), ("x1 enters, s1 leaves", [5]), ("ratio: 160/4 = 30", [5])],
)
def test_words_between_tableaux_are_borne_out_or_listed(check, words, lines):
    answer = check(CHIPS, f"{T1}{words}\n\n{T2}{T3}{ANSWER}")
    assert (answer["verdict"], answer["unchecked_lines"]) == ("correct", lines)
