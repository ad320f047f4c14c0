# The paper's settings, with our readings where it is silent. docs/reference/settings.md describes every key.

results: results
seed: 1
point: {sigma: 10, rho: 28, beta: 8/3}
transient: 50
precursor: Q13-Q5

orbit:
  word: LR
  digits: 80

moments:
  prechaotic_rho: 23
  duration: 400
  step: 1e-4
  realizations: 200
  spiral_step: 1e-2
  spiral_transients: [10, 25, 50, 100]
  spiral_durations: [100, 200, 300, 350, 500]  # 350 is our guess at Table III, and no reading of it

noise:
  epsilon: 0.1
  duration: 10
  steps: [1e-2, 5e-3, 2e-3, 1e-3, 5e-4, 2e-4, 1e-4]
  paths: 1000
  bootstrap: 1000

detection:
  signal: Q13
  control: Q5
  duration: 2500
  realizations: 200
  multipliers: [1, 1.5, 2, 2.25, 2.5, 3, 3.5, 4]
  multiplier: 2.25
  window: 0.5
  excerpt: [50, 70]

thesis:
  duration: 500
  random_polynomials: 25
  polynomials: []  # your own, as in ["x*y - beta*z", "z^2"]

scaling:
  sigma: [6, 8, 10, 12, 14, 16]
  rho: [28, 32, 36, 40, 45]
  beta: [2, 2.2, 2.4, 8/3, 2.8, 3, 3.3]
  duration: 4000
  realizations: 200
  threshold: 1.5
  separation: 0.3
  cut: 0.45
  bootstrap: 200
  fits:
    plain: {bins: 20, trim: 0, weighted: false}
    closest: {bins: 20, trim: 5, weighted: true}  # chosen for its agreement with Table V

gap:
  sigma: [8, 10, 12, 14]
  rho: [24, 28, 32, 38]
  beta: [2, 2.4, 8/3, 3, 3.3]
  duration: 5000
  realizations: 5
  threshold: 1.5
  bootstrap: 100
  branches: [0.30, 0.45, 0.80]
  edges:
    plain: {fast: 99, slow: 1}
    closest: {fast: 75, slow: 1}  # chosen for its agreement with the paper's width

sensitivity:
  realizations: 20
  thresholds: [1, 1.5, 2, 2.5]
  bins: [10, 20, 40]
  trims: [0, 1, 5, 10]
  cuts: [0.3, 0.45, 0.6]
  fast_edges: [50, 75, 90, 99, 100]
  slow_edges: [0, 1, 5, 25]

saddle_index:
  duration: 500
  realizations: 4
  step: 5e-3

reset:
  duration: 1000
  noisy_duration: 40
  step: 1e-4
  paths: 200

catalogue:
  short_length: 6
  length: 9

atlas:
  length: 20
  shards: 4

detect:
  files: {}

stability:
  seeds: [2, 3, 4]

benchmark:
  effort: 1
  digits: 80

style:
  font_size: 9
  dpi: 200
  width: page

# The rest is for the `extensions` target.

skill:
  duration: 5000
  noise_levels: [0.01, 0.03, 0.1, 0.3, 1]
  steps: [0.002, 0.005, 0.01, 0.02, 0.04, 0.06, 0.1]
  imperfect_files: 100

systems:
  Rössler:
    parameters: [a, b, c]
    equations: {x: -y - z, y: x + a*y, z: b + z*(x - c)}
  Chen:
    parameters: [a, b, c]
    equations: {x: a*(y - x), y: (c - a)*x - x*z + c*y, z: x*y - b*z}
  Shimizu–Morioka:
    parameters: [a, b]
    equations: {x: y, y: x - a*y - x*z, z: x^2 - b*z}

sensors:
  duration: 1000
  random_polynomials: 100

latency:
  realizations: 40

itinerary:
  epsilons: [1e-10, 1e-8, 1e-6, 1e-4, 1e-3, 1e-2, 1e-1]
  paths: 400
  lyapunov_duration: 100000

convection:
  models: [thermosyphon, five_modes, eight_modes]
  training_runs: 32
  held_out_runs: 128
  transient: 3000
  samples: 7500
  noise: 0.1
