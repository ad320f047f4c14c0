# The paper's conclusions, in our words. docs/claims.md gives the rule by which `decided_by` sets a standing.

conclusions:
  - id: family
    place: Abstract
    statement: There are 18 invariants $K$, in three classes. Each class is tied to a surface on which one of Lorenz's three rates is zero.
    decided_by: [valid-orderings, class-sizes, table1-polynomials, nullclines]
    table: invariants
    explanation: >-
      The rule gives exactly the [[valid-orderings d]] printed polynomials, and the factor of each class is a nullcline.
      [[if valid-orderings = 18]] The three printed evolution functions have the opposite sign to their definition, and
      $Q_5$ has one term too many; we derive them afresh.

  - id: null-class
    place: Abstract
    statement: Six other candidates fail, which proves that Lorenz's equations restrict the possible invariants.
    decided_by: [schwarz-selects, null-is-specific]
    table: null_class
    explanation: >-
      Six orderings do give no invariant. But that follows from the rule and not from Lorenz's equations: a general
      quadratic flow has the same six, and the Schwarz test that is said to single them out rejects most or all of the other 18
      too. [[if null-orderings = 6]] [[if null-for-general-flow = 6]] [[if share/schwarz-selects = 0]]

  - id: conservation
    place: Abstract
    statement: The invariants are conserved to $10^{-36}$.
    decided_by: [conserved, conservation, table2]
    table: conservation
    explanation: >-
      At 80 digits, with each $v$ integrated from its $Q$, no invariant moves by more than [[conservation .0e]] round the
      orbit. That is better than printed. [[if conservation < 1e-38]] As the paper says itself, $v$ is defined so as to
      make this true.

  - id: fingerprints
    place: Secs. IV and V
    statement: Only three invariants are independent, and their constants label the periodic orbits.
    decided_by: [three-independent, fingerprints-distinguish, fingerprint-anywhere]
    figure: surfaces
    explanation: >-
      The Triad's three $P$ are independent, and no fourth function of three coordinates can be.
      [[if three-independent/Jacobian of the P = 3]] As vectors there are more: the $P$ span
      [[three-independent/linear span of the P d]] dimensions. [[if three-independent/linear span of the P > 3]] On a stated section the Triad's constants tell the [[catalogue-size d]] shortest orbits apart,
      up to mirror images, as the crossing point itself would. [[if triad-independent = 3]] [[if fingerprints-shared = 0]] But it is $K$ that stays constant
      and not $P$, so an orbit does not lie on the level surfaces of Figure 1, and its label depends on where it is read.
      [[if least-variation > 0.1]]

  - id: intermittency
    place: Sec. IX
    statement: 'Class III is more intermittent than class I: its signals come in rarer, larger bursts.'
    decided_by: [kurtosis-excess, class-kurtosis]
    figure: classes
    explanation: >-
      It is true of the paper's pair: the kurtosis of $Q_{13}$ exceeds that of $Q_5$ by [[kurtosis-excess .0f]] %. [[if
      kurtosis-excess > 50]] It is not true of the classes. Class III has the higher kurtosis in [[class-kurtosis .0f]] %
      of the 36 pairs, and the means are [[mean-kurtosis/I .1f]] for class I and [[mean-kurtosis/III .1f]] for class III.
      [[if class-kurtosis < 80]]

  - id: spikes
    place: Sec. IX
    statement: Spikes of class III mark the lobe switches. At the printed threshold 99.2 % are caught, and 0.3 % of spikes are false.
    decided_by: [sensitivity, false-positives, class-III-senses]
    figure: detection
    explanation: >-
      Spikes of $Q_{13}$ do announce the switches: they catch [[sensitivity .1f]] %. [[if sensitivity > 98]] But
      [[false-positives .1f]] % of them are false at the printed threshold of $k = 2.25$. [[if false-positives > 1]] The paper's
      rate is nearly within reach: a threshold of [[first-clean-k .2f]] gives it, and still catches
      [[clean-sensitivity .1f]] %. Of the six members of class III, [[sensing-in-class/III d]] tell the
      switching loops by one threshold, and all do with a threshold for each lobe. [[if worst-with-two-thresholds < 1]]

  - id: only-class-III
    place: Sec. VII B
    statement: Class I lacks the sensitivity of class III to the switches.
    decided_by: [class-I-is-blind, class-I-blind-throughout]
    figure: classes
    explanation: >-
      $Q_5$ senses the switches too. By the paper's own count it catches [[control-sensitivity .1f]] % of them, with
      [[control-false-positives .1f]] % false spikes against [[false-positives .1f]] % for $Q_{13}$. [[if share/class-I-is-blind = 0]]
      One threshold tells the switching loops for [[sensing-in-class/I d]] members of class I, and [[sensing-in-class/III d]] of
      class III. Those that need a threshold for each lobe are the [[members/mixed d]] of mixed parity, and with two thresholds
      all 18 work. [[if sensing/pure = members/pure]] [[if sensing/mixed = 0]] [[if worst-with-two-thresholds < 1]]

  - id: mechanism
    place: Sec. VIII A
    statement: Class III spikes at a switch because its factor $xy - \beta z$ is small as $x$ nears 0.
    decided_by: [spikes-where-p-is-small, class-spikes-where-p-is-small, spikes-at-separatrix]
    figure: mechanism
    explanation: >-
      The spikes come where that factor, $p_\mathrm{III}$, is large, at [[pooled-p-at-spikes .1f]] times its usual size, and far from
      $x = 0$, at a median $|x|$ of [[typical/x/spikes .0f]]. So do the moments at which $Q_{13}$ varies fastest.
      [[if share/spikes-where-p-is-small = 0]] [[if share/spikes-at-separatrix = 0]] At $x = 0$ itself, $Q_{13}$ is quieter than
      usual. [[if typical/Q/switches < typical/Q/all times]] A spike marks a wide loop, and wide loops are the ones that switch.

  - id: chosen-polynomials
    place: Sec. VIII C
    statement: >-
      Any $P$ gives a conserved $K$, but the chosen ones give signals that an arbitrary $P$ cannot: their signatures, such as
      the bursts of class III, depend on the class, and they predict a switch and its time.
    decided_by: [signature-of-classes, signature-beyond-random, surer-than-random, surer-than-plainest, timelier-than-random]
    figure: thesis
    explanation: >-
      This is the paper's central argument. To its credit, the kurtosis of $Q_{13}$ is unusual: only [[random-burstier d]] of
      [[random-sensors d]] random $P$ exceed it. [[if share/burstier-than-random = 1]] But the argument is about the
      classes, and the signature is not true of them. The contrast of $Q_{13}$ with $Q_5$, in chaos and not below it, is found in [[signature-of-classes .0f]] % of the
      pairs from classes III and I. Random pairs show it in [[random-signature/as drawn/least .0f]] to
      [[random-signature/as drawn/greatest .0f]] %, or twice that if either may be the burstier. [[if share/signature-of-classes = 0]]
      Whether that is too many depends on the reading. [[if share/signature-beyond-random > 0]] [[if share/signature-beyond-random < 1]]
      The paper's signals do predict: its warning signal $\Delta S$ misjudges [[contest-errors/Q13-Q5/one threshold .2f]] % of
      [[contest-loops .0f]] held-out loops, and its marker of switches $Q_{13}$ [[contest-errors/Q13/one threshold .2f]] %. But the
      $Q$ of $P = z$ does as well, with [[contest-errors/P = z/one threshold .2f]] %. [[if share/surer-than-plainest = 0]] One
      threshold suits [[members/pure d]] of the 18, and seldom a random $P$ that mixes odd and even terms. Given one for each lobe,
      though, [[random-working/a threshold for each lobe .0f]] % of our random $P$ misjudge under 1 %, and their heights
      tell the latency too. [[if random-timing > 90]] The paper does not claim the earliest warning, so the leads decide nothing.
      $\Delta S$ peaks [[contest-lead/Q13-Q5 .2f]] before the switch, and [[random-earlier/Q13-Q5 d]] of the random $P$ are earlier.
      $Q_{13}$ peaks [[contest-lead/Q13 .2f]] before it, and [[random-earlier/Q13 d]] are earlier. With no invariant at all, a
      loop's maximum of $z$ warns [[contest-lead/max z .2f]] ahead, the minimum before it [[contest-lead/preceding min z .2f]], and
      the maximum before that [[contest-lead/preceding max z .2f]]. These misjudge [[contest-errors/max z/one threshold .2f]],
      [[contest-errors/preceding min z/one threshold .2f]] and [[contest-errors/preceding max z/one threshold .2f]] % of the loops.

  - id: robustness
    place: Abstract
    statement: Under noise, class III is about a thousand times more robust than class I.
    decided_by: [far-sturdier, class-far-sturdier]
    figure: noise
    explanation: >-
      $K_{13}$ does diffuse more slowly than $K_5$, but by a factor of [[ito-ratio .1f]], on which Itô's formula and fine
      steps agree. [[if ito-ratio > 1]] [[if ito-ratio < 10]] [[if diffusivity-ratio/step 0.0001 < 10]] Over all 36 pairs of
      the two classes the factor runs from [[pair-ratios/least .2g]] to [[pair-ratios/greatest .2g]]. The printed 836 may
      come from $Q_5$ as it is printed, with its sign and its stray term: our guess at the protocol then gives
      [[noise-control/guessed .0f]]. [[if noise-control/guessed > 700]]

  - id: noise-mechanism
    place: Sec. IX
    statement: Under noise, class III suffers only brief errors, at the switches.
    decided_by: [error-only-at-switches, class-error-only-at-switches]
    figure: mechanism
    explanation: >-
      Whether the error even leans that way depends on the window. Within the paper's own, ±0.5 round a switch, it does: $K_{13}$ gathers
      [[in-papers-window/K13 .0f]] % of its variance in [[in-papers-window/time .0f]] % of the time, and every member of class III
      gathers most of its own. [[if in-papers-window/K13 > in-papers-window/time]] [[if class-error-at-switches/within 0.5 = 100]]
      Within ±0.1 it does not: $K_{13}$ gathers [[error-in-narrowest-window .1f]] % in [[time-near-switches .1f]] % of the time.
      [[if error-in-narrowest-window < time-near-switches]] And the error is not confined to the wider window: outside it,
      the variance of $K_{13}$ still grows at [[error-only-at-switches/within 0.5 .2f]] times the rate inside.
      [[if share/error-only-at-switches = 0]] Nor does it set the class apart, as $K_5$ gathers [[in-papers-window/K5 .0f]] %
      within ±0.5. [[if in-papers-window/K5 > 50]]

  - id: latency-law
    place: Abstract
    statement: >-
      When the switch follows soon, a spike's height predicts the wait, or latency, by a shifted power law. On averages over
      spikes of like height, $R^2 > 0.95$ at all parameters tested.
    decided_by: [latency-predicted, r2-bin-everywhere]
    figure: statistics
    explanation: >-
      With a loop's highest peak as its one event, the law explains [[by-kind/peaks/r2-raw/least .2f]] to
      [[by-kind/peaks/r2-raw/greatest .2f]] of the variance of single latencies at the worst point. If every excursion above
      the threshold counts, a loop can give two, and it explains [[by-kind/excursions/r2-raw/least .2f]] to
      [[by-kind/excursions/r2-raw/greatest .2f]]. [[if by-kind/excursions/r2-raw/least > 0.5]] The bound on bin means is met
      by the plain fit and by most others, but not by all. [[if r2-bin-everywhere/plain > 0.95]] [[if
      share/r2-bin-everywhere > 0.5]] [[if share/r2-bin-everywhere < 1]]

  - id: exponent
    place: Abstract
    statement: The exponent of the latency law is $2.14 \pm 0.17$ at Lorenz's own parameters.
    decided_by: [exponent-within-error]
    figure: sensitivity
    explanation: >-
      The exponent depends on the range and the weights of the bins, which the paper does not give. With one event to a loop
      it runs from [[least-fitted-n .1f]] to [[greatest-fitted-n .1f]] over our readings, and the printed value lies inside.
      [[if least-fitted-n < 2.14]] [[if greatest-fitted-n > 2.14]] The plain fit gives [[exponent/plain .2f]]. If every
      excursion counts as an event, it can be as low as [[by-kind/excursions/n/least .1f]].

  - id: trends
    place: Abstract
    statement: The exponent of the latency law rises with $\beta$, falls with $\rho$, and is not monotonic in $\sigma$.
    decided_by: [rises-with-beta, falls-with-rho, sigma-not-monotonic]
    figure: exponents
    explanation: >-
      With a loop's highest peak as its one event, all three trends appear under every reading of the fit, whatever value it
      gives the exponent. [[if by-kind/peaks/with-trends = 100]] They need that choice, which the paper leaves open: if every
      excursion above the threshold counts, all three appear under only [[by-kind/excursions/with-trends .0f]] % of the fits.
      [[if by-kind/excursions/with-trends < 50]]

  - id: branches
    place: Sec. IX
    statement: >-
      Spikes fall into a fast and a slow population, whose latencies follow power laws with exponents of opposite sign.
    decided_by: [direct-exponent, slow-exponent, slow-correlation]
    figure: statistics
    explanation: >-
      Among the direct events a larger spike means a sooner switch, under every reading. [[if share/direct-exponent = 1]]
      Among the slow ones the exponent is negative, as the paper says, at thresholds from $k = 1.5$ to its own 2.25: the
      largest of those spikes wait longest. [[if
      slow-exponent/excursions, k 1.5 < 0]] [[if slow-exponent/excursions, k 2 < 0]] [[if
      slow-exponent/excursions, k 2.25 < 0]] At $k = 1$, weak spikes of still earlier loops come in and reverse the
      sign. [[if slow-n-at-lowest-k > 0]]

  - id: gap
    place: Secs. VII F and IX
    statement: >-
      A gap in latency parts the fast and the slow spikes at all parameters tested. It spans 0.45 to 0.80 at Lorenz's own,
      and overall under 1 % of the latencies lie from 0.31 to 0.97.
    decided_by: [gap-depleted, gap-nearly-empty, formal-gap-share]
    figure: gap
    explanation: >-
      Every one of the [[grid-size d]] points has a gap: a span of at least [[gap-depleted/excursions, k 1.5 .2f]]
      that holds under 1 % of the events. [[if share/gap-depleted > 0.5]] At the canonical point it lies where the paper
      says. [[if share/gap-nearly-empty > 0.5]] But it moves with the parameters, and the printed range of 0.31 to 0.97
      holds [[formal-gap-share .0f]] % of the events, as the paper's own table of branches would suggest. [[if
      share/formal-gap-share = 0]]

  - id: gap-width
    place: Sec. IX
    statement: For $\rho$ sufficiently above the onset of chaos, the gap's width is about 0.68, and constant to within 3.3 %.
    decided_by: [gap-invariant]
    figure: reconstructions
    explanation: >-
      The mean width can be 0.68, with suitable edges. [[if share/gap-width > 0]] But it is not that constant: well above the
      onset, its standard deviation is at least [[least-far-variation .0f]] % under every reading. [[if share/gap-invariant =
      0]] With the plain edges it runs from [[narrowest-far/plain .2f]] to [[widest-far/plain .2f]] at $\rho \geq 32$, and
      over the grid it follows the time that one loop takes ($R^2$ = [[model-loop/plain .2f]]). [[if model-loop/plain > 0.5]]
      The printed constancy may come from a fixed search window.

  - id: shilnikov
    place: Abstract
    statement: >-
      The gap is explained by Shilnikov's map of the passage by the origin. The origin sorts trajectories into fast and slow ones, a detour through
      its neighbourhood delays the slow ones, and the gap would vanish if it repelled faster than it attracts ($\nu < 1$).
    decided_by: [slow-pass-the-origin, delay-at-the-origin, gap-vanishes-below-one]
    figure: saddle_index
    explanation: >-
      The origin does sort. Of a slow and a fast event, the slow one passes nearer to it in [[slow-pass-the-origin .0f]] % of the
      pairs, and in [[slow-pass-the-origin/excursions, k 2.25 .0f]] % at the paper's threshold; chance gives half.
      [[if share/slow-pass-the-origin > 0.5]] But most of the delay is spent elsewhere, on one more loop round a focus. Only
      [[origin/within 15/delay/least .0f]] to [[origin/within 15/delay/most .0f]] % of it is spent within 15 of the origin, which is
      halfway to a focus. [[if share/delay-at-the-origin = 0]] A ball of 20 holds up to [[origin/within 20/delay/most .0f]] %, but
      most ordinary loops enter it too. [[if origin/within 20/ordinary-entering > 50]] Last, $\nu$ is the origin's fastest rate of
      attraction over its rate of repulsion. We brought it under 1 by changing the flow near the origin. With a change that fades out
      by a distance of 15, the gap stays at least [[modified-flows/small/least-width .2f]] wide, against Lorenz's
      [[unmodified-width/least .2f]]. [[if modified-flows/small/least-width > 0.37]] Wider changes do narrow it, to
      [[modified-flows/largest/least-width .3f]] at 20 and [[modified-flows/wider/least-width .2f]] at 25.
      [[if modified-flows/wider/least-width < 0.35]] We count those up to 20, which have faded to half by 15, and say that a
      gap under 0.35 has vanished. So that verdict is a toss-up.
      [[if modified-flows/largest/least-width > 0.33]] [[if modified-flows/largest/least-width < 0.37]] Nothing sudden happens at
      $\nu = 1$. The standing survives either outcome, as the delay is contradicted too. But it would be undecided if "near the
      origin" reached to 20 for the delay and to 25 for the flows.

  - id: heat-flux
    place: Abstract
    statement: >-
      In convection, the memory is an integrated anomaly of the heat flux. That of $K_{13}$ tracks the time integral of the
      flux's squared deviation, $(xy - \beta z)^2$.
    decided_by: [v-tracks-one-integral, v-is-flux-anomaly]
    figure: heat_flux
    explanation: >-
      The paper argues from Eq. (40), that $Q_{13}$ is mostly that square, and the square does explain
      [[dominated-by-p-squared .0f]] % of its variance, with the sign that Eq. (12) prints. [[if share/dominated-by-p-squared = 1]] But $v_{13}$ does not track the
      square's integral, which grows without bound while $v_{13}$ is bounded. With its mean taken out, it explains
      [[v-tracks-one-integral/over 20, integral of its anomaly .0f]] % of the variance of $v_{13}$, and the integrated anomaly of the
      flux $xy$ explains [[v-tracks-one-integral/over 20, integral of the anomaly of xy .0f]] %.
      [[if share/v-tracks-one-integral = 0]] The paper also suggests integrating some polynomial in that anomaly and the
      temperature, and a fitted cubic does explain [[v-is-flux-anomaly/over 20, degree 3 .1f]] %.
      [[if v-is-flux-anomaly/over 20, degree 3 > 90]] That is no evidence about the heat flux, so it decides nothing: a cubic with
      no flux in it explains [[control of v-is-flux-anomaly/broken_case/over 20, degree 3 .1f]] %,
      [[if control of v-is-flux-anomaly/broken_case/over 20, degree 3 > 90]] and the one with the flux explains over 90 % of the
      $v$ of [[random-even-imitated .0f]] in 100 random even $P$. [[if random-even-imitated > 80]]

  - id: reset
    place: Sec. VIII H
    statement: Resetting the memory whenever the trajectory crosses a fixed plane keeps the drift of $K$ under noise bounded.
    decided_by: [reset-bounds-drift, reset-keeps-K]
    figure: reset
    explanation: >-
      Without the reset the variance of $K$ grows in proportion to time, and with it the variance levels off. [[if
      share/random-walk = 1]] [[if share/reset-bounds-drift = 1]] That much is so of any sum that is started afresh. The drift
      that remains is also small, which is not automatic: [[reset-keeps-K/K5 .1f]] % of the spread of $P_5$, against
      [[control of reset-keeps-K/broken_case .0f]] % if nothing is conserved. [[if share/reset-keeps-K = 1]]
