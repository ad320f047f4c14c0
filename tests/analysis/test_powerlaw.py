import numpy as np
import pytest
from scipy.optimize import curve_fit
from scipy.stats import binned_statistic, f, linregress

from lorenz_invariants import Point, simulate
from lorenz_invariants.analysis.gap import gap_sweep
from lorenz_invariants.analysis.gap_models import with_models
from lorenz_invariants.analysis.powerlaw import bin_events, fit_power_law
from lorenz_invariants.analysis.questions.latency import fit_log_law
from lorenz_invariants.analysis.scaling import scaling_sweep

PLAIN = {"bins": 20, "trim": 0, "weighted": False}


def sample(n, seed, noise=0.01):
    random = np.random.default_rng(seed)
    amplitude = 8e4 * np.exp(random.uniform(0, 1.2, 2000))
    return amplitude, 0.15 + 0.1 * (amplitude / 1e5) ** -n + noise * random.standard_normal(2000)


@pytest.mark.parametrize(("n", "weighted"), [(0.6, False), (2.1, False), (2.1, True), (7, True), (-2, False)])
def test_the_optimum_and_its_errors_are_curve_fits(n, weighted):
    bins = bin_events(*sample(n, 1), 20, 5, weighted)
    law = fit_power_law(bins)
    best, covariance = curve_fit(
        lambda A, t, C, n: t + C * A**-n,
        bins.amplitude[0] / 1e5,
        bins.latency[0],
        (0.15, 0.1, n),
        bins.weight[0] ** -0.5,
    )
    assert (law.t_min[0], law.n[0]) == pytest.approx(best[[0, 2]], rel=1e-5)
    assert (law.t_min_error[0], law.n_error[0]) == pytest.approx(np.sqrt(np.diag(covariance))[[0, 2]], rel=1e-3)
    assert abs(law.n[0] - n) < 4 * law.n_error[0]


def test_bins_are_scipys():
    amplitude, latency = sample(2, 2)
    logs = np.log(amplitude)
    theirs = binned_statistic(logs, [amplitude, latency], bins=20, range=tuple(np.percentile(logs, [5, 95]))).statistic
    assert np.concatenate(bin_events(amplitude, latency, 20, 5, False)[:2]) == pytest.approx(theirs)


def test_a_failed_fit_says_why():
    amplitude, _ = sample(2, 3)
    cliff = (amplitude > np.percentile(amplitude, 97)) * 1.0
    laws = [fit_power_law(bin_events(*events, **PLAIN)) for events in ((amplitude[:2], cliff[:2]), (amplitude, cliff))]
    assert [law.status[0] for law in laws] == ["too few events", "fit found no optimum"]
    assert np.isnan([law.n for law in laws]).all()


def test_the_logarithmic_law_is_recovered():
    amplitude, _ = sample(2, 4)
    assert fit_log_law(amplitude, 0.2 - 0.05 * np.log(amplitude / 7.9e4 - 1)) == pytest.approx(
        (0.2, 0.05, 7.9e4), rel=1e-4
    )


@pytest.fixture(scope="module")
def ensembles():
    points = [Point(beta=beta) for beta in (2, 2.4, "8/3")] + [Point(rho=rho) for rho in (32, 38)]
    return {point: simulate(point, [[1, 1, 20], [0, 0, 0], [-3, 2, 25]], 1000) for point in points}


def test_the_sweeps_trend_is_a_regression_and_a_point_ignores_the_others(ensembles):
    settings = {"threshold": 1.5, "separation": 0.3, "cut": 0.45, "bootstrap": 20, "fits": {"plain": PLAIN}}
    sweep = scaling_sweep(ensembles, Point(), "Q13-Q5", 1, settings).sel(fit="plain")
    line = linregress(np.log(sweep.beta[:3]), np.log(sweep.run_n[:3, 0]))
    trend = sweep.sel(parameter="beta", realization=0)
    assert [trend.run_trend, trend.run_trend_error, trend.run_trend_r2] == pytest.approx(
        [line.slope, line.stderr, line.rvalue**2]
    )
    assert (sweep.status[:, 1] == "collapsed").all() and (sweep.runs_used == 2).all()
    alone = scaling_sweep({Point(): ensembles[Point()]}, Point(), "Q13-Q5", 1, settings).sel(fit="plain")
    assert [alone[key][0] for key in ("n", "first_n_low")] == [sweep[key][2] for key in ("n", "first_n_low")]


def test_the_gap_regressions_and_the_f_test(ensembles):
    settings = {"threshold": 1.5, "separation": 0.3, "bootstrap": 5, "branches": [0.3, 0.45, 0.8], "fit": PLAIN}
    gap = with_models(gap_sweep(ensembles, "Q13-Q5", 1, settings | {"edges": {"plain": {"fast": 99, "slow": 1}}}), 1)
    gap = gap.sel(reading="plain")
    assert gap.share.sum("branch").values == pytest.approx(100) and (gap.runs_used == 2).all()
    line, simple, full = linregress(1 / gap.beta, gap.width), gap.sel(model="beta"), gap.sel(model="beta+lambda")
    assert [simple.model_a, simple.model_r2, simple.model_p] == pytest.approx([line.slope, line.rvalue**2, line.pvalue])
    F = float((full.model_r2 - simple.model_r2) / (1 - full.model_r2) * 2)
    assert [full.model_F, full.model_p] == pytest.approx([F, f.sf(F, 1, 2)])
