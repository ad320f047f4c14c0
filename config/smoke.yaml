# The same rules at a tiny size, for tests and for trying things out. Keys left out keep their values
# from config.yaml. Use it with --configfile config/smoke.yaml.

results: results/smoke
orbit: {digits: 30}
moments: {duration: 100, step: 1e-3, realizations: 4, spiral_transients: [10, 50], spiral_durations: [50, 100]}
noise: {duration: 2, steps: [5e-3, 1e-3], paths: 50, bootstrap: 20}
detection: {duration: 200, realizations: 4}
thesis: {duration: 100, random_polynomials: 2}
scaling: {sigma: [8, 10], rho: [28, 32], beta: [2.4, 8/3], duration: 1000, realizations: 3, bootstrap: 10}
gap: {sigma: [10], rho: [24, 28, 32], beta: [2, 8/3], duration: 500, realizations: 2, bootstrap: 10}
sensitivity: {realizations: 2, thresholds: [1.5, 2], bins: [10, 20], trims: [0, 5], cuts: [0.3, 0.45]}
saddle_index: {duration: 100, realizations: 2, step: 1e-2}
reset: {duration: 30, noisy_duration: 6, step: 1e-3, paths: 20}
catalogue: {short_length: 4, length: 5}
atlas: {length: 6, shards: 1}
stability: {seeds: [2]}
benchmark: {effort: 0.05, digits: 20}
style: {dpi: 100}

skill: {duration: 200, noise_levels: [0.1], steps: [0.01, 0.02], imperfect_files: 1}
sensors: {duration: 100, random_polynomials: 6}
latency: {realizations: 2}
itinerary: {epsilons: [1e-6, 1e-4, 1e-2], paths: 20, lyapunov_duration: 1000}
convection: {models: [five_modes], training_runs: 2, held_out_runs: 3, transient: 1000, samples: 1000}
