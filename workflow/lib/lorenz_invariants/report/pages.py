"""Fills the templates of the report and of the generated docs."""

import platform
import re
import subprocess
from importlib.metadata import version
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ..present.markup import to_html
from ..storage.files import PathLike
from ..verdicts.conclusions import QUALIFIERS, STANDINGS
from ..verdicts.counts import counts_in_words
from ..verdicts.criteria import CAUSES, CRITERIA, VERDICTS
from ..verdicts.rows import outcome, rows_holding
from ..version import __version__
from .closing import counted, plain
from .values import difference, our_value, paper_value, shown_readings

_PACKAGES = ("snakemake", "numpy", "scipy", "sympy", "mpmath", "numba", "xarray", "matplotlib")
_FILTERS = (paper_value, our_value, difference, shown_readings, outcome, rows_holding, counts_in_words, counted, plain)
_DEFINITIONS = {
    "criteria": CRITERIA,
    "verdicts": VERDICTS,
    "causes": CAUSES,
    "standings": STANDINGS,
    "qualifiers": QUALIFIERS,
}


def provenance(checkout: Path) -> dict[str, str]:
    code = __version__
    if (checkout / ".git").exists():
        try:
            command = ["git", "-C", str(checkout), "describe", "--always", "--dirty"]
            code += f", commit {subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()}"
        except (OSError, subprocess.CalledProcessError):
            code += ", commit unknown"
    return {
        "lorenz-invariants": code,
        "Python": f"{platform.python_version()} on {platform.system()} {platform.machine()}",
        "Libraries": ", ".join(f"{name} {version(name)}" for name in _PACKAGES),
    }


def _markdown(markup: str) -> str:
    """Bars would end a table's cell, and Markdown would take a star or a thin space for its own."""
    text = markup.replace("|", r"\vert ").replace(r"\,", " ").replace("^*", r"^\ast")
    return re.sub(r"\$([^$]+)\$", lambda found: f"${found[1].strip()}$", text)


def render(template: PathLike, **context: Any) -> str:
    """Everything in an .html template is escaped, unless it passes through `markup` or `fragment`."""
    is_html = ".html" in Path(template).suffixes
    environment = Environment(
        loader=FileSystemLoader(Path(template).parent),
        autoescape=is_html,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.policies["json.dumps_kwargs"] = {"separators": (",", ":"), "ensure_ascii": False, "allow_nan": False}
    environment.filters |= {
        "markup": lambda text: Markup(to_html(text).replace(" %", "&nbsp;%")) if is_html else _markdown(text),
        "fragment": lambda path: Markup(Path(path).read_text(encoding="utf-8")),
        **{function.__name__: function for function in _FILTERS},
    }
    return environment.get_template(Path(template).name).render(_DEFINITIONS | context).rstrip() + "\n"
