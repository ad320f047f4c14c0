"""What to say of a name that is not known."""

from collections.abc import Iterable
from difflib import get_close_matches


def nearest(name: str, known: Iterable[str]) -> str:
    """A sentence to append to the error."""
    close = get_close_matches(name, list(known), n=3, cutoff=0)
    return f" The nearest names are: {', '.join(close)}." if close else ""
