"""Names and numbers as markup: text that may hold $mathematics$."""

import math
import re


def signal_label(name: str) -> str:
    """`Q13-Q5`, `|Q5|`, `K11` or `max z` in LaTeX, without the dollars."""
    return re.sub(r"(\d+)", r"_{\1}", name).replace("max", r"\max")


def number(value: float, spec: str = ".3g") -> str:
    """A number as markup, with a true minus sign and a power of ten in place of `e`."""
    if not math.isfinite(value):
        return "–"
    text = format(value, spec).replace(".e", "e").rstrip(".")
    rounds_to_zero = float(text.replace(",", "")) == 0
    return text.lstrip("-").partition("e")[0] if rounds_to_zero else printed_number(text)


def decimals_for(error: float) -> int:
    """Those that show one digit of the error, or two if the first is 1. For an error of 300 that is −2."""
    mantissa, _, exponent = f"{error:.1e}".partition("e")
    digits = 2 if mantissa.startswith("1") else 1
    return digits - 1 - int(exponent)


def with_error(value: float, error: float) -> str:
    """With the decimals that the error needs, so that no error rounds to 0."""
    if not 0 < error < math.inf:
        return f"{number(value, '.6g')} ± {number(error)}"
    decimals = max(0, decimals_for(error))
    return f"{number(value, f'.{decimals}f')} ± {number(error, f'.{decimals}f')}"


def printed_number(text: str) -> str:
    """The same for a number given as text, whose digits are kept."""
    mantissa, _, exponent = text.partition("e")
    return rf"${mantissa}\times10^{{{int(exponent)}}}$" if exponent else text.replace("-", "−")
