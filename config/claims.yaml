# What B. A. Toledo's paper (arXiv:2512.20390) prints, and nothing that we measured. Every value is read as text, so
# that its rounding is known. The claims that use these values are in claims/, and docs/claims.md describes them.

printed:
  table1:
    labels:
      [1234, 1243, 1324, 1342, 1423, 1432, 2134, 2143, 2314, 2341, 2413, 2431, 3124, 3142, 3214, 3241, 3412, 3421]
    P:
      - x*y - x*y^2/2 + x^2*z/2 + beta*y*z - rho*x^2/2
      - -x^2*y/2 + y^2/2 + x*y*z + beta*x*z - rho*x*y
      - -x*y^2/2 + y*z + x*z^2/2 + beta*y*z - rho*x*z
      - -x^2*y/2 + y*z + x*z^2/2 + beta*x*z - rho*x*z
      - y^2/2 + beta*z^2/2 - rho*x*y
      - x*y + x^2*z/2 - x*y*z + beta*z^2/2 - rho*x^2/2
      - -x*y^2/2 + beta*y*z + sigma*x^2/2 - sigma*x*y
      - -x^2*y/2 + beta*x*z + sigma*x*y - sigma*y^2/2
      - -x*y^2/2 + beta*y*z + sigma*x*z - sigma*y*z
      - -x^2*y/2 + beta*x*z + sigma*x*z - sigma*y*z
      - -x*y*z + beta*z^2/2 + sigma*x*y - sigma*y^2/2
      - -x*y*z + beta*z^2/2 + sigma*x^2/2 - sigma*x*y
      - y^2/2 + x*y*z - rho*x*y + sigma*x^2/2 - sigma*x*y
      - x*y + x^2*z/2 - rho*x^2/2 + sigma*x*y - sigma*y^2/2
      - y^2/2 + x*y*z - rho*x*y + sigma*x*z - sigma*y*z
      - x*y + x^2*z/2 - rho*x^2/2 + sigma*x*z - sigma*y*z
      - y*z + x*z^2/2 - rho*x*z + sigma*x*y - sigma*y^2/2
      - y*z + x*z^2/2 - rho*x*z + sigma*x^2/2 - sigma*x*y
  # The three explicit evolution functions, with p_I and p_III written out.
  Q:
    Q5: >-
      (z*(beta - 1) + rho*(2 + sigma))*(x*y - beta*z) - (1 + rho*sigma)*(y - x)^2 - 2*(1 + rho*sigma)*x*(y - x)
      + x^2*(rho*(z - rho) - 1 - rho*sigma) - beta^2*z^2 + beta*rho*(2 + sigma)*z
    Q11: >-
      -(x*y - beta*z)^2 + (z*(1 + 2*sigma) - sigma*(1 + rho + sigma))*(x*y - beta*z)
      + sigma*(1 + sigma - z)*(y - x)^2 + 2*sigma*(1 + sigma - z)*x*(y - x)
      + x^2*(z^2 - (rho + 2*sigma)*z + sigma*(rho + 1 + sigma))
      + beta*(1 + 2*sigma)*z^2 - beta*sigma*(1 + rho + sigma)*z
    Q13: >-
      (x*y - beta*z)^2 + (z*(beta - 2 - sigma) + 2*rho + sigma*(1 + rho + 2*sigma))*(x*y - beta*z)
      + (sigma*z - sigma*rho - sigma^2 - 1)*(y - x)^2 + 2*(sigma*z - sigma*rho - sigma^2 - 1)*x*(y - x)
      + x^2*(-z^2 + 2*z*(rho + sigma) - (rho^2 + 2*sigma*rho + 2*sigma^2 + 1))
      - beta*(2 + sigma)*z^2 + beta*(2*rho + sigma*(1 + rho + 2*sigma))*z
  # The ansatz of the author's earlier paper: the flow component in each slot, and its sign.
  earlier_ansatz: {ordering: 2431, signs: --+-}
  table2: {K5: 3.45e-36, K11: 9.35e-38, K13: 3.68e-38}
  # Table III: Q5, then Q13.
  table3:
    prechaotic: {kurtosis: [28.1, 28.3], skewness: [-0.16, -0.44]}
    chaotic: {kurtosis: [8.2, 15.8], skewness: [-1.66, -2.73]}
  diffusivities: {K5: 5.6e5, K13: 6.7e2}
  table4:
    k: [1.0, 1.5, 2.0, 2.25, 2.5, 3.0, 3.5, 4.0]
    spikes: [4115, 2976, 2221, 1843, 1680, 1287, 1013, 827]
    sensitivity: [99.2, 99.2, 99.2, 99.2, 98.6, 89.2, 71.4, 59.3]
    false_positives: [18.7, 17.1, 13.6, 0.3, 0.0, 0.0, 0.0, 0.0]
  table5:
    points: [10 28 2, 10 28 8/3, 10 28 3, 10 28 3.3, 10 32 8/3, 10 40 8/3, 10 45 8/3, 6 28 8/3, 8 28 8/3, 12 28 8/3, 14 28 8/3]
    n: [1.85, 2.14, 2.51, 2.88, 2.01, 1.62, 1.59, 3.36, 2.39, 2.29, 2.31]
    n_error: [0.16, 0.17, 0.22, 0.25, 0.15, 0.13, 0.13, 0.28, 0.19, 0.19, 0.22]
    r2_bin: [0.960, 0.967, 0.954, 0.961, 0.961, 0.959, 0.962, 0.982, 0.973, 0.959, 0.947]
    r2_raw: [0.922, 0.926, 0.919, 0.924, 0.928, 0.914, 0.916, 0.970, 0.944, 0.910, 0.881]
    events: [2190, 2304, 2319, 2338, 2654, 3023, 3344, 2231, 2315, 2337, 2325]
  # Sec. VII G gives one more exponent, which Table V leaves out.
  exponent_in_text: {sigma: 16, n: 2.56}
  # Percent of the events in branches A, B, gap and D+E.
  branches: {canonical: [16, 46, 0.07, 38], grid: [52, 31, 0.2, 15]}
  gap_width: 0.68

# A run gets verdicts only if its settings equal these. `realizations`, `paths` and `bootstrap` may be larger.
protocol:
  point: {sigma: 10, rho: 28, beta: 8/3}
  transient: 50
  precursor: Q13-Q5
  orbit: {word: LR, digits: 80}
  moments:
    {prechaotic_rho: 23, duration: 400, step: 1e-4, realizations: 200, spiral_step: 1e-2,
     spiral_transients: [10, 25, 50, 100], spiral_durations: [100, 200, 300, 350, 500]}
  noise: {epsilon: 0.1, duration: 10, steps: [1e-4, 2e-4, 5e-4, 1e-3, 2e-3, 5e-3, 1e-2], paths: 1000, bootstrap: 1000}
  detection:
    {signal: Q13, control: Q5, duration: 2500, realizations: 200, multipliers: [1, 1.5, 2, 2.25, 2.5, 3, 3.5, 4], multiplier: 2.25, window: 0.5}
  thesis: {duration: 500, random_polynomials: 25}
  scaling:
    {sigma: [6, 8, 10, 12, 14, 16], rho: [28, 32, 36, 40, 45], beta: [2, 2.2, 2.4, 8/3, 2.8, 3, 3.3],
     duration: 4000, realizations: 200, threshold: 1.5, separation: 0.3, cut: 0.45,
     fits: {plain: {bins: 20, trim: 0, weighted: false}, closest: {bins: 20, trim: 5, weighted: true}}}
  gap:
    {sigma: [8, 10, 12, 14], rho: [24, 28, 32, 38], beta: [2, 2.4, 8/3, 3, 3.3],
     duration: 5000, realizations: 5, threshold: 1.5, bootstrap: 100, branches: [0.30, 0.45, 0.80],
     edges: {plain: {fast: 99, slow: 1}, closest: {fast: 75, slow: 1}}}
  sensitivity:
    {thresholds: [1, 1.5, 2, 2.5], trims: [0, 1, 5, 10], fast_edges: [50, 75, 90, 99, 100], slow_edges: [0, 1, 5, 25]}
  saddle_index: {duration: 500, realizations: 4, step: 5e-3}
  reset: {duration: 1000, noisy_duration: 40, step: 1e-4, paths: 200}

# Values from other sources, which our own results must match.
published:
  point: {sigma: 10, rho: 28, beta: 8/3}
  # From SageMath's documentation of desolve_tides_mpfr.
  period_of_LR: 1.5586522107161747275678702092126960705284805489972439358895215783190198756258880854355851082660142374
  # J. C. Sprott's value.
  lyapunov_exponent: 0.9056

# What the claims of each family of readings inherit.
families:
  labels: {}
  spiral: {unstated: the start or the transient}
  noise: {unstated: 'the step, or the length and the starts of the paths'}
  counting: {}
  fit: {unstated: 'the threshold, the range of the bins or the weights'}
  events: {unstated: the threshold or what makes one event}
  edges: {unstated: a definition of the edges}

# Each has its claims in claims/ID.yaml, under the conclusions that they belong to.
sections:
  - {id: algebra, title: The family of invariants, tables: [invariants, evolution_functions, null_class]}
  - {id: orbits, title: Conservation and periodic orbits, figures: [surfaces], tables: [conservation]}
  - {id: moments, title: Moments of the evolution functions, figures: [statistics, spiral], tables: [moments]}
  - {id: noise, title: Noise and the reset protocol, figures: [noise, reset], tables: [diffusivities]}
  - {id: detection, title: Spikes and lobe switches, figures: [symbolic, detection], tables: [detection, loop_rules]}
  - {id: mechanism, title: The classes and the mechanism, figures: [classes, mechanism, heat_flux], tables: [classes]}
  - {id: thesis, title: Chosen and arbitrary polynomials, figures: [thesis]}
  - {id: scaling, title: The latency law, figures: [exponents, sensitivity], tables: [scaling, trends, sensitivity]}
  - {id: gap, title: Branches and the latency gap, figures: [gap, reconstructions], tables: [branches, gap_models]}
  - {id: account, title: What makes the gap, figures: [account, saddle_index]}
