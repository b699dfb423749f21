"""Look-alike characters as their plain forms. One for one, so that offsets stay true."""

import unicodedata
from functools import cache

VULGAR_FRACTIONS = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"

# The private-use characters are what Word's Symbol font leaves in pasted text.
_LOOK_ALIKES = {
    "-": "‐‑‒–—―−﹘﹣⁃\uf02d",
    "+": "\uf02b",
    "=": "\uf03d",
    "≤": "≦⩽⩹\uf0a3",
    "≥": "≧⩾⩺\uf0b3",
    "*": "·⋅∙×∗✕\uf0d7",
    "/": "÷⁄∕",
    "→": "⟶➔➝⇒⟹↦⇔⟺\uf0ae\uf0e0",
    "'": "′’ʹ",
    '"': "“”„",
    "…": "⋯",
    "∈": "∊ϵ\uf0ce",
    "^": "⁰¹²⁴⁵⁶⁷⁸⁹ⁿ",
    "{": "⎧⎨⎩⎪",
    "•": "◦▪●‣■□▶►➢❖✓✔\uf0b7",
    ";": "∧。",
    ",": "、،",
    " ": "\t"
    + "".join(map(chr, (*range(0x2460, 0x2488), *range(0x2776, 0x2794)))),  # ① numbers a row
}
_PLAIN = {char: plain for plain, chars in _LOOK_ALIKES.items() for char in chars}
_PLAIN |= {char: char for char in "⁺⁻³"}  # ³ may be the Symbol font's ≥


def plain(text: str) -> str:
    if text.isascii():
        return text.replace("\t", " ")
    return text.translate({ord(char): _plain(char) for char in set(text)})


def _plain(char: str) -> str:
    """Subscripts, mathematical italics, wide forms and odd spaces have a compatibility form."""
    if char.isdecimal():
        return str(int(char))  # in any script
    compatible = unicodedata.normalize("NFKC", char)
    if len(compatible) != 1 or char in _PLAIN:
        compatible = char
    return _PLAIN.get(compatible, compatible)


def folded(text: str) -> str:
    """In lower case and without accents, for comparing with keywords."""
    if text.isascii():
        return text.lower()
    return text.translate({ord(char): _folded(char) for char in set(text)})


@cache
def _folded(char: str) -> str:
    letter = unicodedata.normalize("NFD", char.lower())[0] if char.isalpha() else char
    return {"ł": "l", "ı": "i"}.get(letter, letter)


def from_symbol_font(text: str) -> str:
    """That font draws these characters as signs."""
    return text.translate(str.maketrans("£³®´¸¹Î¥×", "≤≥→×÷≠∈∞·"))


def vulgar_fraction(char: str) -> str:
    """½ as 1/2."""
    return unicodedata.normalize("NFKC", char).replace("⁄", "/")
