# %% [markdown]
# # Tutorial: from an invariant to a warning
#
# In ten minutes you will derive one of the paper's invariants, watch its signal announce the lobe switches, prove that
# a periodic orbit exists, and score a polynomial of your own. [The idea](../start.md) explains the terms. You need no
# run of the workflow.
#
# Start Python in the tutorial's folder and paste the code, or run [the whole script](tutorial.py) there:
#
# ```sh
# cd docs/tutorial
# ../../envs/run python   # add tutorial.py to run it all
# ```
#
# It is also [a notebook](tutorial.ipynb). From the top of the clone, this opens it:
#
# ```sh
# envs/run pip install notebook
# envs/run jupyter notebook docs/tutorial/tutorial.ipynb
# ```
#
# It needs no other file, so a copy runs wherever the package is [installed](../how-to/install.md). The first simulation
# compiles the integrator, which takes some seconds, once.

# %%
import matplotlib.pyplot as plt
import numpy as np
import sympy as sp
from scipy.integrate import cumulative_simpson

import lorenz_invariants as li

plt.rcParams.update({"figure.figsize": (7, 3.6), "figure.constrained_layout.use": True})

# %% [markdown]
# ## 1. Derive an invariant
#
# `invariants()` applies the paper's rule to Lorenz's equations, and numbers the 18 results as the paper does. Each
# has a polynomial $P$ and an evolution function $Q$. Take number 13, and derive $Q = -dP/dt$ by the chain rule.

# %%
invariant = li.invariants()[13]
print("P =", invariant.P)

x, y, z, sigma, rho, beta = sp.symbols("x y z sigma rho beta")
rates = {x: sigma * (y - x), y: x * (rho - z) - y, z: x * y - beta * z}
Q = -sum(sp.diff(invariant.P, variable) * rate for variable, rate in rates.items())
print("Our Q minus the library's:", sp.expand(Q - invariant.Q))

# %% [markdown]
# ## 2. Check that it is conserved
#
# Follow a trajectory at Lorenz's own parameters, and integrate $dv/dt = Q$ along it. $P$ and $v$ swing widely, but
# their sum $K$ should stay put.

# %%
point = li.Point(sigma=10, rho=28, beta="8/3")
start = [-4, -6, 15]
times = np.linspace(0, 20, 20_001)
states = li.trajectory(point, start, times)

P = li.evaluate("P13", point, states)
v = cumulative_simpson(li.evaluate("Q13", point, states), x=times, initial=0)
K = P + v
print(f"P varies by {np.ptp(P):.0f}, and K by {np.ptp(K):.0e}")

figure, axes = plt.subplots(num="The sum of P and v is constant")
axes.plot(times, P, label="$P_{13}$", linewidth=1)
axes.plot(times, v, label="$v_{13}$", linewidth=1)
axes.plot(times, K, label="$K_{13}$", color="black")
axes.set(xlabel="time", ylabel="value", xlim=(0, 8))
figure.legend(loc="outside right center", frameon=False)
plt.show()

# %% [markdown]
# What is left is the error of Simpson's rule. Double the number of samples, and it falls about sixteenfold.
#
# ## 3. See the spikes announce the switches
#
# The paper's warning signal is $\Delta S = Q_{13} - Q_5$. `simulate` makes a long run, and keeps only its events: the
# lobe switches, the maxima of $z$, and the signal's extrema. `find_spikes` picks the peaks of $|\Delta S|$ that lie
# more than `threshold` standard deviations above its mean.

# %%
(run,) = li.simulate(point, start, duration=4000, signals=["Q13-Q5"])
spikes = li.find_spikes(run, "Q13-Q5", threshold=1.5)
switches = run.crossings.time
print(len(switches), "switches and", len(spikes.time), "spikes")

figure, (top, bottom) = plt.subplots(2, num="Spikes and switches", sharex=True)
top.plot(times, states[:, 0], linewidth=1)
bottom.plot(times, abs(li.evaluate("Q13-Q5", point, states)), linewidth=1)
bottom.plot(spikes.time, spikes.amplitude, "o", markersize=4, label="spike")
for axes in (top, bottom):
    lines = axes.vlines(switches, *axes.get_ylim(), colors="grey", linestyles=":")

lines.set_label("lobe switch")
top.set(ylabel="$x$")
bottom.set(xlabel="time", ylabel=r"$|\Delta S|$", xlim=(0, 20), ylim=(0, 2e5))
figure.legend(loc="outside upper center", ncols=2, frameon=False)
plt.show()

# %% [markdown]
# A spike comes just before each switch. Some lower ones come a whole loop earlier, which is why there are more spikes
# than switches.
#
# ## 4. Fit the latency
#
# A spike's latency $\Delta t$ is the time from it to the next switch. The paper takes the latencies under 0.45,
# averages them in bins of the spike's height $A$, and fits $\Delta t = t_{\mathrm{min}} + C A^{-n}$. It does not say
# what range the bins cover, or how they are weighted. So try two ways, or *readings*.

# %%
plain = li.fit_latency(spikes)
closest = li.fit_latency(spikes, trim=5, weighted=True)
print(f"all amplitudes, no weights: n = {plain.n:.1f}")
print(f"the middle 90 %, weighted:  n = {closest.n:.1f}")

figure, axes = plt.subplots(num="Latency against amplitude")
axes.plot(spikes.amplitude, spikes.latency, ".", color="grey", ms=2, label="spikes")
fitted = np.sort(spikes.amplitude[spikes.latency < 0.45])
axes.plot(fitted, plain.predict(fitted), label=f"plain, $n$ = {plain.n:.1f}")
axes.plot(fitted, closest.predict(fitted), "--", label=f"closest, $n$ = {closest.n:.1f}")
axes.set(xlabel="amplitude $A$", ylabel=r"latency $\Delta t$", ylim=(0, 1.6))
axes.legend(frameon=False, markerscale=3)
plt.show()

# %% [markdown]
# On the lower branch, the taller the spike, the sooner the switch. The spikes above it are followed by one more loop,
# and the almost empty band between the two is the paper's gap.
#
# Both curves follow most of the branch and miss its steep end, so the exponent depends on how much that end counts.
# The paper prints 2.14, and the second reading was chosen for its agreement with the paper. This is why we
# [judge each claim under many readings](../claims.md#readings).
#
# ## 5. Prove that an orbit exists
#
# A periodic orbit is named by its word: LLR goes twice round the left lobe, and once round the right. With
# `prove=True`, [every error of the computation is bounded](../proof.md), so the true period lies in the interval.

# %%
orbit = li.find_orbit("LLR", digits=25, prove=True)
print("The period is at least", orbit.proof.period[0])
print("           and at most", orbit.proof.period[1])

on_orbit = [float(value) for value in orbit.point]
lap = li.trajectory(point, on_orbit, np.linspace(0, float(orbit.period), 1000))

figure, axes = plt.subplots(num="The orbit LLR", figsize=(4.5, 3.4))
axes.plot(states[:, 0], states[:, 2], color="lightgrey", label="a chaotic run")
axes.plot(lap[:, 0], lap[:, 2], label="LLR")
axes.set(xlabel="$x$", ylabel="$z$")
figure.legend(loc="outside upper center", ncols=2, frameon=False)
plt.show()

# %% [markdown]
# ## 6. Score a polynomial of your own
#
# Step 2 works for any $P$, not just for the paper's 18. Does any $P$ warn of a switch, too? `score_polynomials` takes
# the highest peak of $|Q|$ in each loop, learns on some runs how high it must be to mean a switch, and tests that on
# others. The *lead* is the mean time from the peak to the switch.

# %%
mine = "x^2 - 2xy + z^2/3"
board = li.score_polynomials(["P13", "P13 - P5", mine])
for sensor in board["sensors"]:
    misjudged = f"{sensor['errors']:.2f} ± {sensor['errors_se']:.2f} %"
    lead = f"{sensor['lead']:.3f} ± {sensor['lead_se']:.3f}"
    print(f"{sensor['name']:18} misjudges {misjudged} of loops, with a lead of {lead}")

# %% [markdown]
# Now put your own $P$ into `mine`. Can you find one that fails, or one that warns earlier than $P_{13}$? In a terminal,
# `lorenz-invariants score "x^2 - 2xy + z^2/3" --plot mine.png` also shows where it stands among all the rivals.
