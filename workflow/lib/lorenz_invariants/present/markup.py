"""Text for LaTeX and HTML. Our own text may hold $mathematics$; any other text is escaped whole."""

import html
import re
from functools import cache
from string import ascii_uppercase

from latex2mathml.converter import convert

_GREEK = dict(
    zip(
        "βεκλμνρσΔ",
        ("beta", "varepsilon", "kappa", "lambda", "mu", "nu", "rho", "sigma", "Delta"),
        strict=True,
    )
)
_LATEX = (
    {character: "\\" + character for character in "&%$#_{}"}
    | {character: rf"$\{name}$" for character, name in _GREEK.items()}
    | {character: f"${character}$" for character in "<>|[]*"}
    | {
        "\\": r"\textbackslash{}",
        "^": r"\^{}",
        "~": r"\~{}",
        "−": "$-$",
        "±": r"$\pm$",
        "×": r"$\times$",
        "–": "--",
    }
)

_LONG = 45  # characters of LaTeX, beyond which a formula may be broken into lines
_BRACKETS = dict.fromkeys("{([", 1) | dict.fromkeys("})]", -1)

# Widths in Computer Modern, in ems. Any other character counts as a digit.
_DIGIT = 0.5
_EMS = (
    dict.fromkeys("${}_^\\", 0.0)
    | dict.fromkeys(" .,:;|[]ijlf", 0.3)
    | dict.fromkeys("()rst", 0.39)
    | dict.fromkeys("bdhnpuxy", 0.56)
    | dict.fromkeys(ascii_uppercase + "%&mw+=<>±", 0.8)
)
_SPACE_AROUND_A_SIGN = 0.45
_SAVED_IN_AN_EXPONENT = 0.1  # by each character


def escape_latex(text: str) -> str:
    """Plain LaTeX has no glyphs beyond Latin-1, so others appear as their code points."""
    escaped = (_LATEX.get(c, c if c < "\x7f" or (c.isalpha() and c <= "ÿ") else f"U+{ord(c):04X}") for c in text)
    return " ".join("".join(escaped).split())


def to_latex(markup: str) -> str:
    parts = markup.split("$")
    spaced = (f"${part}$" if i % 2 else escape_latex(f".{part}.")[1:-1] for i, part in enumerate(parts))
    return "".join(spaced).replace("$$", "${}$")


def latex_words(latex: str) -> list[str]:
    """Cut at the spaces outside mathematics. There is at least one word, which may be empty."""
    return re.findall(r"(?:\\.|\$[^$]*\$|\S)+", latex) or [""]


def _symbols(formula: str) -> str:
    """One character for each symbol that a formula prints, and ± for any sign."""
    formula = re.sub(r"\}\{\d\}", "}", formula)  # a fraction's denominator
    formula = re.sub(r"\\(mathrm|left|right|frac)", "", formula)
    formula = re.sub(r"\\(pm|times|propto|approx|to)(?![a-z])|-", "±", formula)
    formula = re.sub(r"\\(max|min|ln|log|exp)", r"\1", formula)
    return re.sub(r"\\[a-zA-Z]+", "x", formula).replace(" ", "")


@cache
def latex_ems(latex: str) -> float:
    """About how wide LaTeX sets this."""
    pieces = re.split(r"(?<!\\)\$", latex)
    text, formulas = "".join(pieces[::2]).replace(r"\_", "0"), [_symbols(formula) for formula in pieces[1::2]]
    signs_between_terms = sum(len(re.findall(r"(?<=[^{(])[±+=]", formula)) for formula in formulas)
    characters = sum(_EMS.get(character, _DIGIT) for character in text + "".join(formulas))
    in_exponents = sum(len(exponent) for formula in formulas for exponent in re.findall(r"\^\{(.*?)\}", formula))
    return characters - _SAVED_IN_AN_EXPONENT * in_exponents + _SPACE_AROUND_A_SIGN * signs_between_terms


def to_html(markup: str) -> str:
    return "".join(_breakable(part) if i % 2 else html.escape(part) for i, part in enumerate(markup.split("$")))


def _terms(latex: str) -> list[str]:
    """Cut after each + or − that is outside all brackets and has something before it."""
    terms, depth = [""], 0
    for character in latex:
        depth += _BRACKETS.get(character, 0)
        ends_a_term = character in "+-" and depth == 0 and terms[-1].strip()
        terms[-1] += character
        if ends_a_term:
            terms[-1] += " {}"  # keeps the spacing of a sign between two terms
            terms.append("")
    return terms


def _breakable(latex: str) -> str:
    """Chromium breaks no line inside a <math>, so each term of a long sum gets its own."""
    if len(latex) <= _LONG or len(terms := _terms(latex)) == 1:
        return _mathml(latex)
    return f'<span class="sum">{"<wbr>".join(map(_mathml, terms))}</span>'


@cache
def _mathml(latex: str) -> str:
    return re.sub(r' xmlns="[^"]*"| display="inline"', "", convert(latex))
