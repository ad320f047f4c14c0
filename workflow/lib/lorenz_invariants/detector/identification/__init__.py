"""What a recording does not say: which channel is which, their units, the clock, the parameters and the noise.

The result is an identified `system`. Clean x, y and z in Lorenz units get theirs at once, in `windows`. For anything
else, start with `general`, which takes these steps:

1. `roles` and `search` find what each column shows, by fitting a `model` to an `excerpt` from several `starts`.
   Its `likelihood` comes from a Kalman filter, and `integrators` tries crude schemes in place of the exact flow.
2. `discrepancy` measures how wrong the best model is, and so how much worse the true one may fit.
3. `ordinary` takes the most ordinary model within that limit.
4. `judge` says from its `forecasts` whether the data are Lorenz-like at all, and `errors` how well they fix σ, ρ and β.
"""
