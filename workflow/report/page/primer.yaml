# The primer and the glossary, for the report and for the manual's first two pages. Definitions only, and no result.
# Text is plain, with $mathematics$. After a change, run `envs/run docs/make.py pages`.

idea:
  - title: The paper
    where: manual
    paragraphs:
      - text: >-
          B. A. Toledo's "Exact Conservation Laws of the Lorenz Attractor", arXiv:2512.20390, builds quantities that
          stay constant along a chaotic motion, and uses them to predict that motion's sudden changes. Throughout this
          manual it is "the paper", and numbered tables, figures and equations are its own.

  - title: Lorenz's equations
    where: both
    paragraphs:
      - text: >-
          Lorenz's equations model a fluid heated from below: $x$ is the speed at which it rolls over, $y$ and $z$
          describe its temperature, and $\sigma$, $\rho$ and $\beta$ are constants. They move the state round one of
          two lobes, and now and then across to the other:
        formulas: ['dx/dt = \sigma (y - x)', 'dy/dt = x (\rho - z) - y', 'dz/dt = x y - \beta z']

  - title: A conservation law with a memory
    where: both
    paragraphs:
      - text: >-
          The flow is dissipative: it shrinks volumes, so one does not expect it to conserve anything. The paper adds a
          memory. Take a polynomial $P(x, y, z)$, and a new variable $v$ that accumulates whatever $P$ loses. Their sum
          $K$ never changes:
        formulas: ['dv/dt = Q = -dP/dt', 'K = P + v']
      - text: >-
          $K$ is the invariant. That much would work for any $P$; the paper's rule picks 18 particular ones, such as
        formulas: ['P_{13} = [[P13]]']
      - text: The evolution function $Q$ depends on the present state alone, so it can be watched as a signal.

  - title: The paper's rule
    where: manual
    paragraphs:
      - text: >-
          Add a fourth variable $u$. There are then four rates, $dx/dt$, $dy/dt$, $dz/dt$ and $du/dt$, and 24 ways to
          pair them with the four variables. For each such ordering, integrate every rate over its partner, leave out
          the term with $du/dt$, and add up the rest. For example, pair $dx/dt$ with $x$, $dy/dt$ with $y$, and $dz/dt$
          with $u$:
        formulas: ['\int \sigma (y - x) \, dx + \int (x (\rho - z) - y) \, dy + \int (x y - \beta z) \, du = -P_{13} + (x y - \beta z) u']
      - text: >-
          The part without $u$ is $-P$. The rest is a multiple of $p u$, here with $p = x y - \beta z$, and the memory is
          written $v = p u$. The rate that was paired with $u$ gives the invariant its class: I for $dx/dt$,
          II for $dy/dt$ and III for $dz/dt$. Each class has six members. The remaining six orderings pair $u$ with
          its own rate, and give no invariant. The paper mostly works with one member of each class, $K_5$, $K_{11}$
          and $K_{13}$, which it calls the Triad.

  - title: A warning of the next switch
    where: manual
    paragraphs:
      - text: >-
          The size of $Q_{13}$ rises to a sharp peak, a spike, shortly before the state switches lobes. The paper also
          uses the difference $\Delta S = Q_{13} - Q_5$. It proposes that the latency $\Delta t$, the time from a spike
          of $\Delta S$ to the switch, falls with the spike's amplitude $A$ as a shifted power law:
        formulas: ['\Delta t = t_{\mathrm{min}} + C A^{-n}']
      - text: >-
          Some spikes are followed by one more loop before the switch. So latencies fall into a fast and a slow
          group, with a gap between them.
    figure:
      name: attractor
      description: The Lorenz attractor coloured by the signal, and the signal against time, with a spike before each switch
      caption: >-
        One run at $\sigma = 10$, $\rho = 28$ and $\beta = 8/3$, seen from the side (top) and against time (bottom). Colour
        is the size of $Q_{13}$. Circles are spikes and diamonds are switches. The black arrow follows the tallest spike to
        its switch.

  - title: What this project does
    where: manual
    paragraphs:
      - text: >-
          We compute each of the paper's tables, figures and numbers again, independently of its author.
          Every checkable statement is a claim, and gets a
          verdict. Where the text leaves a step open, such as the height at which a peak counts as a spike, we try
          each reasonable reading of it. The verdicts then give each of the paper's conclusions its standing: it holds,
          holds in part, fails, or is undecided.

first_terms: [Class, Lobe switch, Spike, Latency, Canonical point, Reading, Parity]

glossary:
  The flow:
    Attractor: The butterfly-shaped set on which a chaotic run settles.
    Canonical point: 'Lorenz''s own parameters: $\sigma = 10$, $\rho = 28$, $\beta = 8/3$.'
    Central point: The parameters about which a study varies. By default they are Lorenz's own.
    Cusp: The size of loop that divides those that end in a switch from those that do not. Such a loop runs into the origin.
    Focus: One of the two fixed points round which the lobes wind.
    Heat flux: The heat that the fluid carries upwards, which goes as $x y$. Its anomaly is its departure from a reference value.
    Hopf value: The value $\rho = \sigma (\sigma + \beta + 3) / (\sigma - \beta - 1)$, above which the foci are unstable.
    Lobe: 'One wing of the attractor: left for $x < 0$, and right for $x > 0$.'
    Lobe switch: A change of the sign of $x$. It is also called a crossing, or a reversal.
    Loop: One turn round a focus, also called just a turn. It has one maximum of $z$, which is its size.
    Lorenz units: The units of $x$, $y$, $z$ and time in the equations. Times are in these unless a page says otherwise.
    Lyapunov exponent: The mean rate $\lambda_1$ at which nearby runs separate.
    Nullcline: The surface on which one coordinate stands still, such as $y = x$ for $x$.
    Point: One choice of the three parameters $\sigma$, $\rho$ and $\beta$.
    Return map: The relation between one loop's size, or its crossing of a plane, and the next one's.
    Saddle: The fixed point at the origin. Runs approach it along some directions, and leave along another.
    Separatrix: The surface of all states that run into the origin. It divides runs that switch next from those that stay.
    Thermosyphon: A ring of fluid heated from below, whose flow reverses as $x$ does.
    Unstable manifold: The curve along which runs leave the origin. They do so at the rate $\lambda_u$.

  The invariants:
    Auxiliary variable: The memory $v$, which obeys $dv/dt = Q$. The paper also writes it as $v = p u$.
    Class: >-
      Each invariant comes with a factor $p$, which vanishes where one coordinate stands still, on its nullcline: $x$ for
      class I, $y$ for class II, and $z$ for class III.
    Diffusivity: The rate $D$ at which the variance of $K$ grows when the flow is noisy. A robust invariant has a small one.
    Evolution function: The polynomial $Q = -dP/dt$, with the derivative taken along the flow.
    Intermittency: Being quiet most of the time, with rare large bursts. It is measured by the kurtosis.
    Invariant: A sum $K = P + v$ that stays constant along a run. The paper numbers them from 1 to 18.
    Itô's formula: The chain rule for a flow with noise. It predicts the diffusivity from the gradient of $P$.
    Kurtosis: The fourth moment of a signal about its mean, over the squared variance. A Gaussian has 3. Skewness is the third, likewise scaled.
    Null class: The six orderings that give no invariant, because their sum has no term in $u$.
    Ordering: One of the 24 ways to pair the four rates with the four variables, or slots. The paper also calls it an ansatz.
    Parity: 'Even or odd: a signal keeps or flips its sign when the lobes are swapped. Mixed: it does neither.'
    Reset: Setting $v$ back whenever a run crosses $x = 0$ from left to right, so that errors from noise do not pile up.
    Schwarz conditions: The equalities of mixed second derivatives, which hold if a set of functions is the gradient of one.
    Triad: The invariants $K_5$, $K_{11}$ and $K_{13}$, one from each class.

  Spikes and warnings:
    Amplitude: The height $A$ of a spike.
    AUC: The chance that a case with a switch gets a higher score than a case without. 1 is perfect, and 0.5 is guessing.
    Branch: 'The paper''s groups of spikes by latency: A is under 0.30, B runs to 0.45, and D+E lies above 0.80.'
    Channel: One measured quantity in a recording, such as $x$ alone.
    Cut: The longest latency to which the latency law is fitted. Spikes under it are called direct.
    ΔS: The difference $\Delta S = Q_{13} - Q_5$. The paper calls it the precursor.
    Excursion: A stretch of time in which a signal's size stays above the threshold.
    False alarm: A spike or a warning that no switch follows in time. A miss is a switch that none announced.
    Fast and slow: A spike is fast if the switch comes before the next loop's maximum of $z$, and otherwise slow.
    Gap: The range of latencies between the fast and the slow spikes, in which few lie. Its ends are its edges.
    Identification: Working out from a recording what its channels show, and its units, parameters and noise.
    Innovation: A sample minus the Kalman filter's forecast of it.
    Kalman filter: A method that estimates the whole state from noisy or partial samples, by using the equations.
    Latency: The time from a spike to the next switch.
    Latency law: The paper's formula $\Delta t = t_{\mathrm{min}} + C A^{-n}$ for the latency. Its exponent is $n$.
    Lead: How long before a switch its warning comes.
    Noise: Measurement noise blurs the samples, and leaves the run alone. Process noise kicks the run itself.
    Probe: An instrument in a model of convection, such as a thermometer.
    Role: 'What a channel shows: $x$, $y$, $z$, or the intensity $x^2$.'
    Sensor: A signal with a threshold, used to warn of switches.
    Signal: A function of the state that is watched along a run, such as $Q_{13}$ or $\Delta S$.
    Spike: A peak of the signal's size, more than $k$ standard deviations above its mean.
    Threshold: The height that a spike must pass. Settings give it by the multiplier $k$.

  Periodic orbits:
    Atlas: One periodic orbit for each word up to a given length, each with a proof.
    Catalogue: The short periodic orbits, found in double precision and without proof.
    Cycle average: An average over the attractor, estimated from its periodic orbits.
    Enclosure: An interval that is proved to hold the true value.
    Fingerprint: The values of $P_5$, $P_{11}$ and $P_{13}$ where an orbit crosses the section at its largest size of $x$.
    Floquet exponent: The rate at which nearby runs leave a periodic orbit.
    Itinerary: The lobes that a run visits, one letter for each loop, L for left and R for right.
    Periodic orbit: A run that returns exactly to its start. The time that this takes is its period.
    Proved: Shown by a computation in which every error, rounding included, has a bound.
    Pruned: Said of a word that the flow seems not to allow at the given parameters.
    Section: The plane $z = \rho - 1$, crossed upwards. An orbit's letters are read there.
    Word: The itinerary of one period. LLR goes twice round the left lobe, and once round the right.

  Simulations:
    Bootstrap: Estimating an uncertainty by drawing again and again, with replacement, from the data.
    Collapsed: Said of a run that has settled on a fixed point, or stopped switching. One that overflows has diverged.
    Digest: A short checksum of a result, which shows whether two runs have the same bits.
    Ensemble: Many runs at one point, from different random starts.
    Euler–Maruyama: The simplest method for a flow with noise. Each step adds a random kick, scaled by the amplitude $\varepsilon$.
    Event: 'A moment that a simulation stores in place of samples: a switch, a maximum of $z$, or an extremum of a signal. In the latency law and the gap, it means a spike.'
    Held out: Kept away from fitting, and used only to score the fit. The other runs are the training runs.
    Kernel: Our compiled integrator, which takes Taylor steps and locates the events.
    R²: The share of the variance that a fit explains. 1 is a perfect fit.
    Record: A note of the settings, code and inputs from which a result was made. It decides what is run again.
    Rule: One step of the Snakemake workflow. One execution of it is a job. The paper's rule is its recipe for the invariants.
    Run: One simulated trajectory, also called a realization, or with noise a path. A run of the workflow is one call of Snakemake.
    Seed: The number from which all random choices follow.
    Shard: One job's part of a large task.
    Sweep: The same study at many points.
    Target: A file, or a name for several, that you ask Snakemake to build.
    Transient: The first stretch of a run, which is discarded while it settles on the attractor.

  Judging the paper:
    By construction: True because of how something is defined, so that a test of it cannot fail.
    Cause: 'Why a claim is not reproduced: it is contradicted, its protocol is unstated, or our result is better than printed.'
    Claim: One statement of the paper that can be checked, often a single printed number.
    Conclusion: One of the paper's main assertions. Several claims belong to it.
    Control: The same test on a case whose answer is known, to show that the test can come out the other way.
    Deciding claim: A claim that says what its conclusion asserts, and so counts towards the standing.
    Extension: A study of our own, on a question that the paper leaves open.
    Family: All the readings of one computation. A claim's share is the part of them under which it holds.
    Formalisation: A test that we made from a sentence of the paper that has no number. Its pass mark is the value to reach.
    Marginal: Said of a verdict that changes with the seed.
    Plain and closest: Two named readings. Plain is our direct one, and closest was chosen for its agreement with the paper.
    Protocol: All the steps and settings of a computation.
    Qualifier: A note on a standing, that it holds only under most readings, or by construction.
    Range: The interval in which one more run would fall with a chance of 99 %.
    Reading: One way of doing a step that the paper's text leaves open. We try many.
    Reconstruction: Our guess at how a printed number arose, found by a search. It changes no verdict.
    Standing: 'The outcome for a conclusion: holds, holds in part, fails, or undecided.'
    Verdict: 'The outcome for a claim: reproduced, depends on reading, misprint, or not reproduced.'
