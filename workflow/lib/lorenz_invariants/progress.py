"""How long computations report on themselves."""

from collections.abc import Callable

Progress = Callable[[str, float], None]  # what is being done, and the fraction of it that is finished


def silent(task: str, fraction: float) -> None:
    """A Progress that shows nothing."""
