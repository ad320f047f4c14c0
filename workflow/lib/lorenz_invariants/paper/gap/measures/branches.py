"""The claims about the branches of the latency distribution, and the gap between them: Secs. VII E, F and IX."""

import xarray as xr

from ....stats.measurement import Measurement, cases_among, measures
from ....stats.quantities import Readings, Rows, by_reading, quantity, varied
from ..replicas import as_measured, repeats, sampled, stored_replicas, with_replicas
from ..surrogates import AS_PRINTED, FILLED, FIXED_GAP, REVERSED
from .families import far_from_onset


def direct_part(share: xr.DataArray) -> xr.DataArray:
    return share.sel(branch=["A", "B"]).sum("branch", skipna=False)


def _share_in_gap(events: xr.Dataset) -> Readings:
    return by_reading(events.centre_share.sel(branch="gap"))


@measures("direct-exponent")
def exponent_of_direct_events(centre_events: xr.Dataset, made_up_events: xr.Dataset) -> Measurement:
    """Sec. IX: branches A and B follow power laws with positive exponents."""

    def test(events: xr.Dataset) -> Readings:
        plain = by_reading(events.centre_n.sel(fitted_branch="A+B"))
        return varied(plain, {"closest fit": by_reading(events.centre_direct_closest_n)})

    return Measurement(readings=test(centre_events), control=cases_among(test(made_up_events), AS_PRINTED, REVERSED))


@measures("slow-exponent")
def exponent_of_slow_events(centre_events: xr.Dataset, made_up_events: xr.Dataset) -> Measurement:
    """Sec. IX: branches D and E have negative exponents."""

    def test(events: xr.Dataset) -> Readings:
        other_fits = {
            "closest fit": by_reading(events.centre_slow_closest_n),
            "single events": by_reading(events.centre_slow_unbinned_n),
        }
        return varied(by_reading(events.centre_n.sel(fitted_branch="D+E")), other_fits)

    return Measurement(readings=test(centre_events), control=cases_among(test(made_up_events), AS_PRINTED, REVERSED))


@measures("slow-correlation")
def correlation_among_slow_events(centre_events: xr.Dataset, made_up_events: xr.Dataset) -> Measurement:
    """Sec. VII E: in branches D and E, amplitude and latency are positively correlated."""

    def test(events: xr.Dataset) -> Readings:
        return varied(by_reading(events.centre_correlation), {"of ranks": by_reading(events.centre_rank_correlation)})

    return Measurement(readings=test(centre_events), control=cases_among(test(made_up_events), AS_PRINTED, REVERSED))


@measures("branch-shares")
def shares_at_centre(centre_events: xr.Dataset) -> Measurement:
    """Sec. VII E: A, B, the gap and D+E hold about 16, 46, 0.07 and 38 % of the events."""
    return Measurement(readings=by_reading(centre_events.centre_share))


@measures("direct-share")
def share_of_direct_events(centre_events: xr.Dataset) -> Measurement:
    """Sec. VII E: A and B together hold about 62 %."""
    return Measurement(readings=by_reading(direct_part(centre_events.centre_share)))


@measures("grid-shares")
def shares_over_grid(grid_events: xr.Dataset, seed: int) -> Measurement:
    """Sec. VII F: over the 59 points, the shares are about 52, 31, 0.2 and 15 %."""
    return Measurement(readings=sampled(with_replicas(grid_events.run_share, seed).mean("point")))


@measures("branch-A-fit")
def r2_of_branch_A(centre_events: xr.Dataset) -> Measurement:
    """Sec. VII E: the law fits branch A with R² > 0.96."""
    return Measurement(readings=by_reading(centre_events.centre_r2_bin.sel(fitted_branch="A")))


@measures("event-total")
def events_over_grid(grid_events: xr.Dataset, seed: int) -> Measurement:
    """Data availability: the grid has about 1.5 × 10⁶ events."""
    runs = grid_events.run_total.count("realization")
    return Measurement(readings=sampled((with_replicas(grid_events.run_total, seed) * runs).sum("point")))


@measures("switch-counts")
def switches_at_a_point(gap: xr.Dataset) -> Measurement:
    """Sec. VII F: each point has from 1.1 × 10⁴ to 2.2 × 10⁴ switches."""
    switches = stored_replicas(gap, "tally").sel(counted="switches") * gap.runs_used
    extremes = {"fewest": switches.min("point"), "most": switches.max("point")}
    return Measurement(Rows({name: quantity(repeats(count), as_measured(count)) for name, count in extremes.items()}))


@measures("gap-depleted")
def narrowest_empty_span(grid_events: xr.Dataset, made_up_events: xr.Dataset) -> Measurement:
    """Sec. VII F: the gap is there at every point. If so, even the narrowest nearly empty span of latency is wide."""

    def test(events: xr.Dataset) -> Readings:
        emptier = {"under 0.2 %": by_reading(events.emptier_span.min("point"))}
        return varied(by_reading(events.depleted_span.min("point")), emptier)

    return Measurement(readings=test(grid_events), control=cases_among(test(made_up_events), FIXED_GAP, FILLED))


@measures("gap-nearly-empty")
def emptiness_of_gap(centre_events: xr.Dataset, made_up_events: xr.Dataset) -> Measurement:
    """Sec. VII E: at the canonical point, latencies from 0.45 to 0.80 are nearly absent."""
    control = cases_among(_share_in_gap(made_up_events), FIXED_GAP, FILLED)
    return Measurement(readings=_share_in_gap(centre_events), control=control)


@measures("formal-gap-share")
def share_in_formal_gap(grid_events: xr.Dataset, made_up_events: xr.Dataset) -> Measurement:
    """Sec. IX: under 1 % of all events, so of all runs together, have 0.31 ≤ Δt < 0.97."""

    def pooled(share: xr.DataArray, count: xr.DataArray) -> Readings:
        each_run = ["point", "realization"]
        return by_reading((share * count).sum(each_run) / count.sum(each_run))

    def test(events: xr.Dataset) -> Readings:
        share, count = events.run_formal_gap_share, events.run_total
        far = {name: pooled(share, count.where(is_far)) for name, is_far in far_from_onset(events).items()}
        return varied(pooled(share, count), far)

    return Measurement(readings=test(grid_events), control=cases_among(test(made_up_events), FIXED_GAP, FILLED))


@measures("gap-share")
def share_in_gap(centre_events: xr.Dataset) -> Measurement:
    """Sec. VII E: 0.07 % of the events have 0.45 ≤ Δt < 0.80."""
    return Measurement(readings=_share_in_gap(centre_events))


@measures("gap-share-again")
def share_in_gap_as_repeated(centre_events: xr.Dataset) -> Measurement:
    """Sec. VII E, further on: 0.2 % of the events have 0.45 ≤ Δt < 0.80."""
    return Measurement(readings=_share_in_gap(centre_events))


@measures("gap-everywhere")
def points_with_a_gap(gap: xr.Dataset) -> Measurement:
    """Sec. VII F: the gap is found at all 59 points."""
    return Measurement(readings=by_reading((gap.width > 0).sum("point")))


@measures("grid-size")
def points_in_grid(gap: xr.Dataset) -> Measurement:
    """Sec. VII F: 59 combinations of the parameters were tested."""
    return Measurement(gap.sizes["point"])


@measures("detour")
def delay_of_slow_events(centre_events: xr.Dataset) -> Measurement:
    """Sec. VII F: the detour of the slow events adds 0.4 to 0.5 to their latency."""
    return Measurement(readings=by_reading(centre_events.centre_delay))
