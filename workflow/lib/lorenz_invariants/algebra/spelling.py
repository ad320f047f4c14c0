"""From a polynomial as people type it, such as `2xy − βz²`, to a spelling that Python's parser can read."""

import re
import unicodedata
from itertools import pairwise

SYMBOLS = "x, y, z, sigma, rho, beta, P1 to P18, Q1 to Q18 or ΔS"

_SYNONYMS = {
    "**": "^",
    "\\cdot": "*",
    "\\sigma": "sigma",
    "\\rho": "rho",
    "\\beta": "beta",
    "σ": "sigma",
    "ρ": "rho",
    "β": "beta",
    "ΔS": "(Q13-Q5)",
    **dict.fromkeys("−–‐", "-"),
    **dict.fromkeys("·⋅×∗", "*"),
    **dict.fromkeys("⁄÷", "/"),
    **dict.fromkeys("[{", "("),
    **dict.fromkeys("]}", ")"),
}
_NAME = r"sigma|rho|beta|[xyz]|[PQ](?:1[0-8]|[1-9])(?![0-9])"
_NUMBER = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_FUNCTIONS = ("sin", "cos", "tan", "tanh", "exp", "log", "ln", "sqrt", "abs", "sign")


def _plain(text: str) -> str:
    """Superscripts, subscripts, Greek letters and typeset signs, as a keyboard has them."""
    text = re.sub("⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"^({power[0]})", text)
    text = re.sub("(?<![0-9])[¼-¾⅐-⅞]", lambda fraction: f"({fraction[0]})", text)
    if mixed := re.search("[0-9][¼-¾⅐-⅞]", text):
        raise ValueError(f"write {mixed[0]} as one fraction, such as 3/2")
    text = unicodedata.normalize("NFKC", text)
    text = re.sub(r"^\s*P\s*=", "", text)
    text = re.sub(r"(?<=[PQ])_(?:\{([0-9]+)\}|([0-9]+))", r"\1\2", text)
    for typed, plain in _SYNONYMS.items():
        text = text.replace(typed, plain)
    return text


def _names_in(word: str) -> list[str]:
    """`xyz` is three names."""
    if re.fullmatch(f"(?:{_NAME})+", word):
        return re.findall(_NAME, word)
    if word.lower() in _FUNCTIONS:
        raise ValueError(f"functions such as {word} are not read, and coefficients must be rational")
    if re.fullmatch("(?:[xyz][0-9]*)+", word):
        raise ValueError(f"unknown symbol {word!r}: write a power as x^2, and a product as 2x")
    raise ValueError(f"unknown symbol {word!r}: use {SYMBOLS}")


def _tokens(text: str) -> list[str]:
    tokens: list[str] = []
    for number, word, sign, other in re.findall(rf"({_NUMBER})|([^\W\d]\w*)|([-+*/^()])|(\S)", text):
        if other:
            raise ValueError(f"a polynomial has no {other!r}: use numbers such as 2.5, brackets and + - * / ^")
        tokens += _names_in(word) if word else [number or sign]
    return tokens


def _is_number(token: str) -> bool:
    return re.fullmatch(_NUMBER, token) is not None


def _ends_in_a_fraction(tokens: list[str]) -> bool:
    """As `x + 1/2` does, and `x^2/2` does not."""
    return re.search(rf"(?:^|[-+*(] ){_NUMBER} / {_NUMBER}$", " ".join(tokens)) is not None


def _bare_divisor(tokens: list[str]) -> str | None:
    """The last factor, with its power, if it follows a slash and no bracket encloses the whole of it."""
    depth, has_power = 0, False
    for place in reversed(range(len(tokens))):
        token = tokens[place]
        depth += (token == ")") - (token == "(")
        has_power |= depth == 0 and token == "^"
        if depth == 0 and token == "/":
            enclosed = tokens[-1] == ")" and not has_power
            return None if enclosed else "".join(tokens[place + 1 :])
        starts_a_term = token in "+-" and tokens[place - 1] not in "/^"
        if depth < 0 or (depth == 0 and (token == "*" or starts_a_term)):
            break
    return None


def python_spelling(text: str) -> str:
    """It holds only numbers, our symbols, brackets and + − * / ^. Factors side by side are multiplied."""
    tokens = _tokens(_plain(text))
    if not tokens:
        raise ValueError("it is empty")
    spelt = tokens[:1]
    for left, right in pairwise(tokens):
        if left not in "+-*/^(" and right not in "+-*/^)":
            if _is_number(right):
                raise ValueError(f"a sign is missing between {left} and {right}")
            # 1/2 x is half of x, as in print. But x/2σ could as well be x/(2σ) as (x/2)σ.
            if (divisor := _bare_divisor(spelt)) and not _ends_in_a_fraction(spelt):
                raise ValueError(f"/{divisor} {right} is ambiguous: write /({divisor}*{right}) or /{divisor}*{right}")
            spelt.append("*")
        spelt.append(right)
    return " ".join(spelt)
