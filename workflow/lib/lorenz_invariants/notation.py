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
    mantissa, _, exponent = format(value, spec).partition("e")
    if float(mantissa) == 0:
        return mantissa.lstrip("-")
    return (
        rf"${mantissa.rstrip('.')}\times10^{{{int(exponent)}}}$" if exponent else mantissa.rstrip(".").replace("-", "−")
    )
