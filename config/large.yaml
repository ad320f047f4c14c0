# For a cluster: 100 times the paper's simulated time, which is 59 × 5 × 5000 + 16 × 4000 units, and a little more.
# The runs keep the paper's lengths, so there are verdicts. It writes about 20 GB.

results: results/large
gap: {realizations: 500}
scaling: {realizations: 200}
