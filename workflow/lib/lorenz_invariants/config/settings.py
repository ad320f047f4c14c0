"""Every section of config/config.yaml, and the checks that span more than one."""

import os
import re
from dataclasses import replace
from typing import Annotated, Any, Literal, Self

from pydantic import BaseModel, Field, ValidationInfo, field_validator, model_validator

from ..algebra.point import Point
from .atlas import Atlas
from .benchmark import Benchmark
from .convection import Convection
from .detection import Detection, Thesis
from .detector import Detect, Skill
from .extensions import Itinerary, Latency, Sensors, System
from .fields import (
    Grid,
    Parameter,
    Real,
    Section,
    Seed,
    SignalName,
    Transient,
    Whole,
    expanded,
)
from .gap import Gap
from .moments import Moments
from .noise import Noise, Reset
from .orbit import Catalogue, Orbit
from .saddle_index import SaddleIndex
from .scaling import Scaling, Sensitivity


class Parameters(Section):
    sigma: Parameter
    """σ, the Prandtl number."""
    rho: Parameter
    """ρ, the scaled Rayleigh number, which measures the heating."""
    beta: Parameter
    """β, which depends on the shape of the convection cell."""


class Stability(Section):
    seeds: Grid[Seed]
    """The other values of `seed`."""


class Style(Section):
    font_size: Annotated[Real, Field(ge=4, le=24)]
    """The size of the text, in points."""
    dpi: Annotated[Whole, Field(ge=30, le=1200)]
    """The resolution of the PNG files, in dots per inch."""
    width: Literal["page", "column"]
    """`page` is up to 7 inches. `column` lays out those in `figures/` again, 3.4 inches wide and at most 7 high."""


def _with_paths_expanded(value: Any) -> Any:
    """Any setting named `path`, however deep it lies."""
    if isinstance(value, BaseModel):
        fields = {key: expanded(item) if key == "path" and item else _with_paths_expanded(item) for key, item in value}
        return value.model_copy(update=fields)
    if isinstance(value, dict):
        return {key: _with_paths_expanded(item) for key, item in value.items()}
    return [_with_paths_expanded(item) for item in value] if isinstance(value, list) else value


class Settings(Section):
    results: Annotated[str, Field(min_length=1)]
    """The folder for all output. Its path may start with `~` or `$NAME`."""
    seed: Seed
    """The number from which all random choices follow."""
    point: Parameters
    """The central point of every study but the gap's grid."""
    transient: Transient
    """The time that is discarded before each run."""
    precursor: SignalName
    """The signal ΔS, whose spikes the latency law and the gap are about."""
    orbit: Orbit
    """The periodic orbit of Table II and Figure 1."""
    moments: Moments
    """The kurtosis and skewness of the signals: Table III, and Figure 3a and b."""
    noise: Noise
    """How fast the invariants drift when the flow is noisy: Eqs. (26) and (27)."""
    detection: Detection
    """How well spikes mark the lobe switches: Table IV and Figure 2."""
    thesis: Thesis
    """The paper's polynomials beside arbitrary ones, as warnings of a switch."""
    scaling: Scaling
    """The latency law of Table V. One parameter is varied at a time, with the others as in `point`."""
    gap: Gap
    """The gap in the latencies, on a grid of all combinations. Only points above the Hopf value are used."""
    sensitivity: Sensitivity
    """Choices that the paper leaves open in the latency law and the gap. They are combined in every way."""
    saddle_index: SaddleIndex
    """The gap in flows that are changed near the origin, so that its saddle index ν falls under 1: Sec. VII F."""
    reset: Reset
    """The resetting of the auxiliary variable: Eq. (41)."""
    catalogue: Catalogue
    """The short periodic orbits, in double precision."""
    atlas: Atlas
    """One proved periodic orbit for each word up to a length, for the `atlas` target."""
    detect: Detect
    """Your own recordings, for the `detect` target."""
    stability: Stability
    """The verdicts under other seeds, for the `stability` target."""
    benchmark: Benchmark
    """Our speed beside that of other software, for the `benchmark` target."""
    style: Style
    """The look of all figures."""
    skill: Skill
    """The detector's skill on sampled, noisy data, for the `extensions` target."""
    systems: dict[str, System]
    """Other flows to which the `extensions` target applies the paper's rule. Yours are added to ours."""
    sensors: Sensors
    """A comparison of signals as warnings, for the `extensions` target."""
    latency: Latency
    """The power law beside a logarithmic one, for the `extensions` target."""
    itinerary: Itinerary
    """How long the sequence of lobes survives noise, for the `extensions` target."""
    convection: Convection
    """Warnings in other models of convection, for the `extensions` target."""

    @field_validator("*")
    @classmethod
    def _expand_paths(cls, section: Any) -> Any:
        return _with_paths_expanded(section)

    @field_validator("results")
    @classmethod
    def _usable_folder(cls, results: str) -> str:
        folder = expanded(results)
        if re.search(r"[{}\x00-\x1f]", folder):
            raise ValueError(f"Snakemake cannot use {folder!r}, which holds a brace or a control character")
        if os.path.isfile(folder):
            raise ValueError(f"{folder} is a file, not a folder")
        return folder

    @field_validator("thesis")
    @classmethod
    def _usable_polynomials(cls, thesis: Thesis, earlier: ValidationInfo) -> Thesis:
        if thesis.polynomials and "point" in earlier.data:
            from ..algebra.typed import read_polynomial  # SymPy is slow to start

            for text in thesis.polynomials:
                read_polynomial(text, Point(**earlier.data["point"].model_dump()))
        return thesis

    @property
    def centre(self) -> Point:
        return Point(**self.point.model_dump())

    @property
    def scaling_points(self) -> list[Point]:
        """The centre, and the points that differ from it in one parameter."""
        centre = self.point.model_dump()
        varied = [centre | {name: value} for name in centre for value in getattr(self.scaling, name)]
        return sorted({Point(**values) for values in (centre, *varied)})

    @model_validator(mode="after")
    def _sweep_can_be_chaotic(self) -> Self:
        """At least one point of the `scaling` sweep must lie near or above the Hopf value."""
        # Chaos sets in a little below the Hopf value, so only a sweep that is well below it is refused.
        if not any(replace(point, rho=point.rho * 5 / 4).above_hopf for point in self.scaling_points):
            raise ValueError("the scaling sweep has no chaotic point: every ρ is far below σ(σ + β + 3)/(σ − β − 1)")
        return self

    @property
    def sensitivity_points(self) -> list[Point]:
        """The centre first, then the far ends of the sweeps in β and ρ."""
        ends = [replace(self.centre, **{name: getattr(self.scaling, name)[-1]}) for name in ("beta", "rho")]
        return list(dict.fromkeys([self.centre, *ends]))
