"""Names as mathematics, for figures and tables alike."""

import re


def signal_label(name: str) -> str:
    """`Q13-Q5`, `|Q5|`, `K11` or `max z` in LaTeX, without the dollars."""
    return re.sub(r"(\d+)", r"_{\1}", name).replace("max", r"\max")
