import numpy as np
import pytest

from lorenz_invariants import Point, invariants
from lorenz_invariants.config.noise import Noise
from lorenz_invariants.paper.noise.diffusion import noise_study


def test_diffusivities_follow_ito_and_a_coarse_step_makes_its_own():
    settings = Noise(epsilon=0.1, duration=3, steps=[2e-4, 5e-3, 0.1], paths=600, bootstrap=50)
    noise = noise_study(Point(), -invariants()[5].Q, 1, 30, settings)
    fine, quiet = noise.isel(epsilon=0, step=0), noise.D.isel(epsilon=1, invariant=0)
    assert fine.D.values == pytest.approx(noise.ito.values, rel=0.2)
    assert ((fine.D_low < fine.D) & (fine.D_high > fine.D)).all()
    assert quiet[0] < 0.05 * noise.ito[0] < noise.ito[0] < quiet[1]
    assert (noise.diverged.values == [0, 0, 600]).all() and noise.D[:, 2].isnull().all()


def test_the_fragile_control_diffuses_as_itos_formula_says_of_a_ripple(foreign_run):
    """The gradient of P cos 5z is nearly 5 P sin 5z. With 100 paths, D is good to a factor of two."""
    x, y, z = foreign_run[1].T
    P5 = 8 / 3 * z**2 / 2 - 28 * x * y + y**2 / 2
    settings = Noise(epsilon=0.1, duration=3, steps=[1e-4], paths=100, bootstrap=2)
    D = noise_study(Point(), -invariants()[5].Q, 1, 30, settings).control_D.sel(control_invariant="K5 rippled")
    assert 0.5 < D.item() / (0.1**2 * 5**2 * np.mean(P5**2) / 2) < 2
