"""Studies whose answers are known in closed form, or published."""

import numpy as np
import pytest
from scipy.stats import kurtosis, skew

from lorenz_invariants import Point, invariants
from lorenz_invariants.algebra.flow import origin_rates
from lorenz_invariants.analysis.moments import shape, spiral_study
from lorenz_invariants.analysis.noise import noise_study
from lorenz_invariants.analysis.questions.itinerary import itinerary_study
from lorenz_invariants.analysis.questions.latency import launched_latencies, local_slopes
from lorenz_invariants.analysis.reset import reset_study


def test_skewness_and_kurtosis_are_scipys():
    values = np.random.default_rng(0).gamma(2, size=1000)
    raw = np.array([(values**k).mean() for k in range(1, 5)])
    assert shape(raw) == pytest.approx([skew(values), kurtosis(values, fisher=False)])


def test_the_spirals_kurtosis_measures_the_window():
    settings = {"prechaotic_rho": 23, "duration": 400, "realizations": 4, "spiral_step": 0.01}
    spiral = spiral_study(Point(), 1, 100, settings | {"spiral_transients": [100], "spiral_durations": [100]})
    assert spiral.kurtosis[:, 0].values == pytest.approx(spiral.closed_form.values, rel=0.01)


def test_diffusivities_follow_ito_and_a_coarse_step_makes_its_own():
    settings = {"epsilon": 0.1, "duration": 3, "steps": [2e-4, 5e-3, 0.1], "paths": 600, "bootstrap": 50}
    noise = noise_study(Point(), -invariants()[5].Q, 1, 30, settings)
    fine, quiet = noise.isel(epsilon=0, step=0), noise.D.isel(epsilon=1, invariant=0)
    assert fine.D.values == pytest.approx(noise.ito.values, rel=0.2)
    assert ((fine.D_low < fine.D) & (fine.D_high > fine.D)).all()
    assert quiet[0] < 0.05 * noise.ito[0] < noise.ito[0] < quiet[1]
    assert (noise.diverged.values == [0, 0, 600]).all() and noise.D[:, 2].isnull().all()


def test_the_reset_bounds_the_drift():
    reset = reset_study(
        Point(), "LR", "Q13-Q5", 0.1, 1, 30, {"duration": 50, "noisy_duration": 30, "step": 2e-4, "paths": 60}
    )
    assert reset.cycle_integral.values == pytest.approx(-reset.change_of_P.values, abs=1e-7)
    assert abs(reset.change_of_P).max() > 10 and abs(reset.orbit_integral).max() < 1e-9
    open_loop, with_reset = reset.variance[:, -50:].mean("time")
    assert (open_loop > 5 * with_reset).all() and (with_reset > 0).all() and reset.detector_change == 0


def test_the_slopes_at_the_cusp_are_the_saddles():
    rates = origin_rates(Point())
    fast, slow = local_slopes(launched_latencies(Point(), "Q13-Q5"))[:, 1]
    assert slow == pytest.approx(1 / rates["unstable"], rel=0.005)
    assert fast == pytest.approx(1 / (rates["unstable"] - rates["strong"]), rel=0.08)


def test_the_lyapunov_exponent_is_sprotts_and_sets_the_itinerarys_life():
    study = itinerary_study(Point(), 1, 50, {"epsilons": [1e-7, 1e-2], "paths": 100, "lyapunov_duration": 5e4})
    assert abs(study.lyapunov - 0.9056) < 4 * study.lyapunov_error < 0.005
    assert float(study.slope) == pytest.approx(1 / 0.9056, rel=0.1)
