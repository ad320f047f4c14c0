"""What a user may tell the detector about a file. Whatever is left out is worked out.

Only `analysis` reads the options, and `advice`, which tries others. Each step is handed the values that it needs.
"""

from dataclasses import dataclass, field

from ..algebra.point import Point
from .instrument import roles_named

FROM_OTHER_RUNS = "others"


@dataclass(frozen=True)
class Options:
    columns: str | None = None
    dt: float | None = None
    parameters: dict[str, str] = field(default_factory=dict)  # any of σ, ρ and β, as they were written
    noise: float = 0  # in the channels' own unit; 0 leaves it to be estimated
    observed: str | None = None
    run: int | None = None
    learn: float | str | None = None  # the fraction of each run to learn from, or FROM_OTHER_RUNS
    sensor: str | None = None  # a polynomial to watch in place of ΔS

    def __post_init__(self) -> None:
        """A bad value is refused before a large file is read."""
        Point(**self.parameters)
        if self.observed is not None:
            roles_named(self.observed)
        if not 0 <= self.noise < float("inf"):
            raise ValueError(f"noise must be zero or positive, not {self.noise}")
        is_fraction = isinstance(self.learn, float) and 0 < self.learn < 1
        if not (is_fraction or self.learn in (None, FROM_OTHER_RUNS)):
            raise ValueError(f"learn takes a fraction between 0 and 1, or {FROM_OTHER_RUNS!r}, not {self.learn!r}")
        if self.learn and (self.parameters or self.observed or self.noise):
            raise ValueError("learning uses no equations, so sigma, rho, beta, observed and noise do not go with it")
        if self.sensor is not None:
            if self.learn:
                raise ValueError("learning uses no equations, so it has no x, y and z to put into a sensor")
            from .warning.peaks import sensor_named  # SymPy is slow to start

            sensor_named(self.sensor, Point(**self.parameters))

    @property
    def roles(self) -> tuple[str, ...] | None:
        return None if self.observed is None else roles_named(self.observed)
