"""What LaTeX's commands and environments print."""

import re
from functools import cache
from typing import Any, TypeVar

T = TypeVar("T")


def _each(value: T, names: str) -> dict[str, T]:
    return dict.fromkeys(names.split(), value)


_SYMBOLS = {
    **_each("≤", "le leq leqslant leqq preceq"),
    **_each("≥", "ge geq geqslant geqq succeq"),
    **_each("→", "to rightarrow longrightarrow Rightarrow Longrightarrow mapsto implies rarr"),
    **_each("←", "gets leftarrow Leftarrow longleftarrow"),
    **_each("…", "dots ldots cdots dotsc dotsb hdots"),
    **_each("·", "cdot times cdotp"),
    **_each("*", "ast star *"),
    **_each("≠", "ne neq"),
    **_each("≷", "gtrless lessgtr gtreqless lesseqgtr"),
    **_each("|", "| vert lvert rvert mid"),
    **_each("{", "{ lbrace"),
    **_each("}", "} rbrace"),
    **_each("  ", "quad qquad hfill"),
    **_each(" ", ", ; : > enspace thinspace space"),
    **_each("\n", "newline par noindent linebreak newpage bigskip medskip smallskip"),
    **_each("T", "top intercal"),
    **_each("R", "R Reals reals RR"),
    **_each("Z", "Z ZZ"),
    **_each("N", "N NN"),
    **_each(
        "",
        """! - / ( ) $ left right middle big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr rm bf it
        sf tt em cal displaystyle textstyle scriptstyle limits nolimits nonumber notag hline toprule
        midrule bottomrule hdashline centering small footnotesize scriptsize tiny normalsize large
        Large LARGE huge Huge bfseries itshape boldmath strut mathstrut pause maketitle relax
        allowbreak protect raggedright qed vline""",
    ),
    **{name: f" {name} " for name in ("max", "min", "log", "ln", "exp", "sin", "cos")},
    " ": " ",
    "\t": " ",
    "": "",
    "_": "_",
    "&": "&",
    "lt": "<",
    "gt": ">",
    "in": "∈",
    "%": "％",
    "#": "＃",
    "forall": "∀",
    "infty": "∞",
    "sum": "∑",
    "land": "∧",
    "wedge": "∧",
    "div": "/",
    "prime": "'",
    "colon": ":",
    "approx": "≈",
    "lbrack": "[",
    "rbrack": "]",
    "theta": "θ",
    "lambda": "λ",
    "Delta": "Δ",
    "zeta": "ζ",
    "xi": "ξ",
    "coloneqq": "=",
}

SETTINGS = {
    **_each(
        1,
        """ding label tag ref eqref cite hspace vspace phantom hphantom vphantom color cellcolor
        rowcolor enclose sout
        columncolor arrayrulecolor cline cmidrule hhline noalign documentclass usepackage input
        include includegraphics pagestyle thispagestyle index url footnote textcolor colorbox href
        scalebox raisebox parbox stackrel overset author date usetheme hypertarget kern mspace""",
    ),
    **_each(2, "setlength addtolength setcounter rule fcolorbox multirow resizebox"),
    **_each(3, "definecolor IfFileExists newenvironment renewenvironment"),
}
"""So many arguments print nothing. A further one, as that of \\textcolor, is an ordinary group."""

WRAPPER = re.compile(
    r"text(?:bf|it|rm|sf|tt|up|sc|sl|normal)?"
    r"|math(?:b[bf]|it|rm|sf|tt|cal|scr|frak|normal|op|rel|bin|[rlc]lap)"
    r"|[mhf]box|boxed|operatorname|boldsymbol|bm|bold|pmb|Bbb|vec|emph|underline|ensuremath|smash|[rl]lap"
    r"|textcircled|circled|alert|num|overrightarrow|substack|makecell|shortstack"
)
"""These print their argument."""
OWN_LINE = re.compile(
    r"(?:sub)*(?:section|paragraph)|chapter|title|frametitle|caption|(?:short)?intertext|systeme"
)
FRACTION = re.compile(r"(?:[dtcs]|nice)?frac")
ACCENTS = {"bar": "\u0304", "overline": "\u0304", "hat": "\u0302", "tilde": "\u0303"}
ACCENTS |= {"widehat": "\u0302", "widetilde": "\u0303"}
LETTER_ACCENTS = {"'": "\u0301", "`": "\u0300", '"': "\u0308", "~": "\u0303", "^": "\u0302"}
LETTER_ACCENTS |= {"c": "\u0327", "v": "\u030c"}
DEFINITIONS = {"newcommand", "renewcommand", "providecommand", "def", "DeclareMathOperator"}

TABLES = re.compile(r"array|tabular[xy]?|longtable|tblr|NiceArray|NiceTabular|(?:small)?matrix")
MATRICES = re.compile(r"[pbBv](?:small|Nice)?[mM]atrix")
FORMULA_LINES = re.compile(
    r"(?:fl|x)?align\w*|equation|eqnarray|gather\w*|[dr]?cases|split|multline|displaymath|IEEEeqnarray"
)
LAYOUT_ARGUMENTS = {
    **_each(1, "array tabular longtable tblr NiceArray NiceTabular minipage column multicols"),
    **_each(1, "alignat alignedat IEEEeqnarray"),
    **_each(2, "tabularx tabulary"),
}
OPTIDEF = re.compile(r"(max|min)ie?")
"""These environments print their name, and take the variables as their first argument."""

_MEASURE = r"[-+]?[0-9.]* ?(?:pt|cm|mm|e[mx]|in|mu|px|\\\w+(?:width|height|skip))"
_COLOUR = (
    r"(?:light|dark)?(?:red|green|blue|yellow|gr[ae]y|orange|black|white|cyan|magenta|purple)"
    r"|\w+(?:![0-9]+(?:!\w+)?)+|#?(?=[0-9]*[a-f]|0)[0-9a-f]{6}|[0-9.]+(?:, ?[0-9.]+){2,3}"
)
SETTING = re.compile(rf"(?i)\s*(?:{_MEASURE}|{_COLOUR}|[lcrtb|*!]*)\s*")
"""An argument of an unknown command that is no content."""


@cache
def symbol(name: str) -> str | None:
    """None for a command that is no symbol. The short list spares most files an import."""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    if re.fullmatch(r"(?i)(?:max|min)(?:imi[sz]e)?|st|subjectto", name):
        return f" {name.replace('tto', 't to')} "
    printed = getattr(_all_symbols().get_macro_spec(name), "simplify_repl", None)
    return printed if isinstance(printed, str) and printed and "%" not in printed else None


@cache
def _all_symbols() -> Any:
    from pylatexenc.latex2text import get_default_latex_context_db

    return get_default_latex_context_db()
