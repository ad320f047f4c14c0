# For a cluster. The paper simulates 1.5 million time units, nearly all for the gap; this does 100 times that.
# The runs keep the paper's lengths, so there are verdicts. It writes about 20 GB.

results: results/large
gap: {realizations: 500}
