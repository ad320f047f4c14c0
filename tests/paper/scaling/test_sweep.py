import numpy as np
import pytest
from judging import measurements_from
from scipy.stats import linregress

from lorenz_invariants import Point
from lorenz_invariants.config.scaling import BootstrappedLaw, OpenChoices
from lorenz_invariants.paper.scaling import batches
from lorenz_invariants.paper.scaling.readings import fit_family
from lorenz_invariants.paper.scaling.study import fit_readings
from lorenz_invariants.paper.scaling.sweep import named_sweep
from lorenz_invariants.paper.scaling.trends import power_trend
from lorenz_invariants.verdicts.criteria import centre_of

PLAIN = {"bins": 20, "trim": 0, "weighted": False}
FITS = {"plain": PLAIN, "closest": PLAIN | {"trim": 5, "weighted": True}}
LAW = BootstrappedLaw(threshold=1.5, separation=0.3, cut=0.45, bootstrap=20, fits=FITS)
CHOICES = OpenChoices(thresholds=[1.5], trims=[0, 5])


def sweep(ensembles):
    return fit_readings(ensembles, Point(), "Q13-Q5", 1, LAW, CHOICES, {})


@pytest.fixture(scope="module")
def readings(ensembles):
    return sweep(ensembles)


def test_the_family_holds_each_protocol_once_and_the_named_ones_first():
    family = fit_family(LAW, CHOICES)
    assert len(set(family.values())) == len(family) == 2 * 2 * 2 * 2 and list(family)[:2] == ["plain", "closest"]


@pytest.mark.parametrize("fit", ["plain", "k 2.25, trim 5, unweighted"])
def test_a_trend_is_a_regression_in_logarithms(readings, fit):
    one = readings.sel(fit=fit, parameter="beta", realization=0)
    line = linregress(np.log(one.beta[:3]), np.log(one.run_n[:3]))
    assert [one.run_trend, one.run_trend_error, one.run_trend_r2] == pytest.approx(
        [line.slope, line.stderr, line.rvalue**2]
    )


def test_table5_says_which_runs_it_left_out_and_a_point_ignores_the_others(readings, ensembles):
    named, alone = (named_sweep(one).sel(fit="plain") for one in (readings, sweep({Point(): ensembles[Point()]})))
    assert (named.status[:, 1] == "collapsed").all() and (named.runs_used == 2).all()
    assert [alone[key][0] for key in ("n", "first_n_low")] == [named[key][2] for key in ("n", "first_n_low")]
    assert (named.first_n == named.run_n[:, 0]).all() and (named.first_n_low < named.first_n_high).all()


def test_batches_change_no_fit_and_only_the_centre_has_every_kind_of_event_in_all_runs(
    readings, ensembles, monkeypatch
):
    monkeypatch.setattr(batches, "_BATCH", 1)
    monkeypatch.setattr(batches, "OTHER_KINDS_RUNS", 1)
    whole, batched = (one.run_n.isel(fit=one.is_reading) for one in (readings, sweep(ensembles)))
    kept = (readings.kind == "separated peaks") | readings.on_line.all("parameter") | (whole.realization == 0)
    np.testing.assert_allclose(batched, whole.where(kept))


def test_the_surrogates_give_back_what_was_planted(readings):
    found = measurements_from(fit_readings=readings)

    def centres(claim):
        cases = found[claim].control.true_case | found[claim].control.broken_case
        return [centre_of(cases[f"{case}, plain"]) for case in ("printed exponent", "printed trends")]

    assert centres("exponent-within-error") == pytest.approx([2.14, 3.21], abs=0.05)
    assert np.sign([centres("rises-with-beta"), centres("falls-with-rho")]).tolist() == [[-1, 1], [1, -1]]
    planted, scrambled = found["latency-predicted"].control
    assert planted["printed exponent, plain"].centre > 0.99 and scrambled["scrambled, closest"].centre < 0.2


def test_an_exponent_that_is_round_off_gives_no_trend():
    n = np.array([[[1.0, 2.0, 4.0], [7e-6, 2.0, 4.0]]])
    np.testing.assert_allclose(power_trend(np.array([1.0, 2.0, 4.0]), n, printed=0).power, [[1, np.nan]])
