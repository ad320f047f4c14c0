import numpy as np
from scipy.stats import ks_2samp

from lorenz_invariants.paper.gap.bootstrap import resampled_percentiles


def test_percentiles_drawn_directly_are_distributed_as_those_of_bootstrap_samples():
    random = np.random.default_rng(0)
    values, levels = random.exponential(size=60), [90, 3, 75]
    ours = resampled_percentiles(values, np.full(3000, 50), levels, random)
    plain = np.percentile(random.choice(values, (3000, 50)), levels, axis=1).T
    for combination in ([1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 0, -1]):
        assert ks_2samp((ours @ combination).round(9), (plain @ combination).round(9)).pvalue > 0.01
