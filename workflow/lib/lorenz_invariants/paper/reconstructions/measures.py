"""What each reconstruction gives for the printed numbers. Where it can, it goes through the claims' own functions."""

from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

import xarray as xr

from ...stats.measurement import Guess, Measurement, claim_of, guesses, quotes
from ...stats.quantities import Numbers, Value, quantity
from ..detection.measures import in_table4
from ..gap.measures import width
from ..gap.measures.branches import direct_part
from ..gap.measures.families import edges_of
from ..gap.replicas import sampled
from ..noise.measures import diffusivity, ratio_to_K13
from ..results import PrintedValues
from ..scaling.measures import law, trends
from .window import GUESS, MOVED, STRICT, Window

_OF_CENTRE = (
    *(law.exponent, law.error_of_exponent, law.shortest_latency, law.error_of_shortest_latency),
    *(law.r2_on_bins, law.r2_on_events),
)
_OF_TABLE5 = (law.column_of_exponents, law.column_of_errors, law.column_of_r2_on_bins, law.column_of_r2_on_events)
_OF_TRENDS = (
    *(trends.exponent_at_largest_sigma, trends.factor_of_ansatz, trends.r2_of_ansatz),
    *(trends.power_of_beta, trends.error_of_power_of_beta, trends.r2_of_power_of_beta, trends.variation_over_beta),
    *(trends.power_of_sigma, trends.variation_over_sigma),
    *(trends.power_of_rho, trends.error_of_power_of_rho, trends.r2_of_power_of_rho, trends.variation_over_rho),
)


def _through(functions: Iterable[Callable[..., Measurement]], *guessed: Any) -> dict[str, Value]:
    """`guessed` stands in for the results, and has the guess as its only reading."""
    return {claim_of(function): function(*guessed).value for function in functions}


def _in_window(window: Window, window_guesses: xr.Dataset, gap: xr.Dataset, seed: int) -> Guess:
    """The printed numbers about the width. Its rough constancy is a test of ours, which needs no guess."""
    found = width.claims_on(edges_of(window_guesses.run_edges.sel(reading=[str(window)]), gap, seed))
    del found[claim_of(width.largest_departure_above_onset)]
    return {claim: readings[str(window)] for claim, readings in found.items()}


def _of_fit(name: str, fit_readings: xr.Dataset, printed: PrintedValues) -> Guess:
    fits = fit_readings.sel(fit=[name])
    return _through(_OF_CENTRE, fits) | _through(_OF_TABLE5, fits, printed) | _through(_OF_TRENDS, fits)


@guesses("printed-Q5")
def noise_with_printed_Q5(noise_guesses: xr.Dataset) -> Guess:
    return {
        "diffusivity-K5": quantity(*diffusivity(noise_guesses, "K5 as printed")),
        "diffusivity-K13": quantity(*diffusivity(noise_guesses, "K13")),
        "diffusivity-ratio": quantity(*ratio_to_K13(noise_guesses, "K5 as printed")),
    }


@guesses("fixed-window")
def edges_in_fixed_window(window_guesses: xr.Dataset, gap: xr.Dataset, seed: int) -> Guess:
    return _in_window(GUESS, window_guesses, gap, seed)


@guesses("strict-window")
def edges_in_strict_window(window_guesses: xr.Dataset, gap: xr.Dataset, seed: int) -> Guess:
    return _in_window(STRICT, window_guesses, gap, seed)


@guesses("time-samples")
def moments_of_time_as_cases(time_guess: xr.Dataset, detection: xr.Dataset, printed: PrintedValues) -> Guess:
    rates = time_guess.run_false_positives
    return {
        "false-positives": quantity(rates.sel(k=detection.chosen_k)),
        "auc": quantity(time_guess.run_auc),
        "table4-false-positives": quantity(in_table4(rates, printed)),
    }


@guesses("short-window")
def window_less_transient(spiral: xr.Dataset) -> Guess:
    after_usual = spiral.isel(case=spiral.usual_transient).swap_dims(case="duration")
    window = float(spiral.duration[spiral.usual_duration][0] - after_usual.transient[0])
    shapes = after_usual[["run_kurtosis", "run_skewness"]].reindex(duration=[window]).squeeze("duration")
    return {"kurtosis-prechaotic": quantity(shapes.run_kurtosis), "skewness-prechaotic": quantity(shapes.run_skewness)}


@guesses("trimmed-fit")
def trimmed_fit(fit_readings: xr.Dataset, printed: PrintedValues) -> Guess:
    return _of_fit("trimmed-fit", fit_readings, printed)


@guesses("sampled-fit")
def sampled_fit(fit_readings: xr.Dataset, printed: PrintedValues) -> Guess:
    return _of_fit("sampled-fit", fit_readings, printed)


@guesses("first-peak")
def shares_of_first_peaks(share_guesses: xr.Dataset) -> Guess:
    share = share_guesses.centre_share
    return {
        "branch-shares": quantity(share),
        "gap-share": quantity(share.sel(branch="gap")),
        "direct-share": quantity(direct_part(share)),
        "gap-share-again": quantity(share.sel(branch="gap")),
    }


@guesses("first-peak-at-2")
def shares_of_higher_first_peaks(share_guesses: xr.Dataset) -> Guess:
    share = share_guesses.higher_threshold_share
    return {"grid-shares": quantity(share), "gap-share-again": quantity(share.sel(branch="gap"))}


@guesses("printed-signal")
def shares_with_printed_Q5(share_guesses: xr.Dataset) -> Guess:
    return {"grid-shares": quantity(share_guesses.grid_share)}


class GuessNumbers(NamedTuple):
    """What each guess would imply if it were right."""

    noise_control: Numbers
    """Ratio D5/D13 under variants of our guess at the protocol; or the part of D5 left without noise (%)"""
    window_control: Numbers
    """Mean width of the gap, or its variation (%), when the end of our guessed window is moved"""
    window_pinned: Value
    """Edges of the gap that sit on an end of our guessed window (%)"""
    strict_window_pinned: Value
    """Edges of the gap that sit on an end of the strict form of our guessed window (%)"""


@quotes
def guess_numbers(noise_guesses: xr.Dataset, window_guesses: xr.Dataset, gap: xr.Dataset, seed: int) -> GuessNumbers:
    D = noise_guesses.D
    moved = edges_of(window_guesses.run_edges.sel(reading=[str(MOVED)]), gap, seed).width
    return GuessNumbers(
        noise_control={
            "guessed": float(D.sel(invariant="K5 as printed") / D.sel(invariant="K13")),
            "both-derived": float(D.sel(invariant="K5") / D.sel(invariant="K13")),
            "both-printed": float(D.sel(invariant="K5 as printed") / D.sel(invariant="K13 as printed")),
            "left-when-quiet": 100 * float((noise_guesses.quiet_D / D).sel(invariant="K5 as printed")),
        },
        window_control={
            "gap-width": sampled(moved.mean("point"))[str(MOVED)],
            "gap-variation": sampled(width.variation(moved))[str(MOVED)],
        },
        window_pinned=quantity(window_guesses.pinned.sel(reading=str(GUESS))),
        strict_window_pinned=quantity(window_guesses.pinned.sel(reading=str(STRICT))),
    )
