# Our guesses at how printed numbers arose. docs/reconstructions.md lists the variants that each count stands for.
# `implies` is the control: what the guess would mean if it were right.

reconstructions:
  - id: printed-Q5
    title: The ratio 836
    variants_tried: 72
    searched_for: [diffusivity-K5, diffusivity-K13, diffusivity-ratio]
    protocol: >-
      Euler–Maruyama with a step of 0.005 over 30 time units, every path from (1, 1, 1), with $Q_{13}$ derived and $Q_5$
      exactly as Eq. (10) prints it.
    implies: >-
      This gives a ratio of [[noise-control/guessed .0f]]. With $Q_5$ corrected, the same runs give
      [[noise-control/both-derived .0f]]. With a hundredth of the noise, the diffusivity of the printed $K_5$ does not
      fall ([[noise-control/left-when-quiet .0f]] % of its value), so it measures a $K_5$ that is not conserved, and not
      the noise. [[if noise-control/left-when-quiet > 50]] [[if noise-control/both-derived < 100]] The step and the
      duration were tuned to two numbers, and none is left to test the guess on.

  - id: fixed-window
    title: The width 0.68 ± 0.01
    variants_tried: 36
    searched_for: [gap-width, gap-variation, lower-edge, upper-edge]
    protocol: >-
      Separated peaks, a histogram of their latencies in bins of 0.01, and as edges the first and last bins under 20 % of
      the highest, within a fixed window from 0.3 to 1.0.
    implies: >-
      This gives a width of [[guess-fixed-window/gap-width .3f]] that varies by [[guess-fixed-window/gap-variation .1f]]
      %. But [[window-pinned/lower .0f]] % of the lower edges and [[window-pinned/upper .0f]] % of the upper ones sit on
      the window's ends. With the window ending at 1.3, the width is [[window-control/gap-width .3f]], and as constant. So
      it measures the window. [[if window-pinned/upper > 50]] [[if window-pinned/lower > 50]] [[if
      window-control/gap-variation < 5]]

  - id: strict-window
    title: The regressions that explain nothing
    variants_tried: 36
    searched_for: [model-beta, model-beta-lambda, F-statistic, F-test]
    protocol: >-
      The same fixed window from 0.3 to 1.0 on a histogram of the latencies, with a bin counted as depleted only under 1 %
      of the highest.
    implies: >-
      The width then shows no dependence on $\beta$ ($R^2$ = [[guess-strict-window/model-beta .3f]]), but it is
      [[guess-strict-window/gap-width .2f]] and not 0.68, so no one window gives both. [[if guess-strict-window/model-beta
      < 0.05]] [[if guess-strict-window/gap-width < 0.6]] The window still cuts off [[strict-window-pinned/upper .0f]] %
      of the upper edges; without it the dependence is strong. [[if model-beta/plain > 0.5]]

  - id: time-samples
    title: The 0.3 % of false positives, and the AUC
    variants_tried: 17
    searched_for: [false-positives, auc]
    protocol: >-
      The negative cases are moments of time with no switch within 0.5, and not spikes. A switch is scored by the largest
      $|Q_{13}|$ within 0.5 of it.
    implies: >-
      This gives [[guess-time-samples/false-positives .2f]] % and an area of [[guess-time-samples/auc .4f]], with nothing
      tuned. But it gives [[guess-time-samples/table4-false-positives/1.0 .1f]] % at $k = 1$, where Table IV has 18.7 and
      counting spikes gives [[table4-false-positives/1.0 .1f]]. So the table may mix two definitions. [[if
      guess-time-samples/table4-false-positives/1.0 < 10]] [[if guess-time-samples/false-positives < 0.5]] Neither gives
      the 1,843 spikes of that row.

  - id: short-window
    title: The kurtosis of 28 below chaos
    variants_tried: 65
    searched_for: [kurtosis-prechaotic]
    protocol: >-
      The transient of 50 is taken out of the 400 time units, which leaves a window of 350.
    implies: >-
      This gives [[guess-short-window/kurtosis-prechaotic/Q5 .1f]] and [[guess-short-window/kurtosis-prechaotic/Q13 .1f]],
      against [[kurtosis-by-window/transient 50, window 400/Q5 .1f]] for the stated window and
      [[kurtosis-by-window/transient 50, window 100/Q5 .1f]] for one of 100. The kurtosis of a decaying spiral measures
      the window. [[if kurtosis-by-window/transient 50, window 100/Q5 < 15]]

  - id: trimmed-fit
    title: The exponent 2.14
    variants_tried: 1944
    searched_for: [exponent, r2-bin]
    protocol: >-
      The bins leave out 2 % of the amplitudes at each end, and are weighted by their standard errors.
    implies: >-
      This gives $n$ = [[guess-trimmed-fit/exponent .2f]]. Leaving out nothing, with no weights, gives [[exponent/plain
      .2f]], so the value belongs to the fit as much as to the flow. [[if exponent/plain > 2.5]]

  - id: sampled-fit
    title: Table V's exponents
    variants_tried: 1944
    searched_for: [table5-n, exponent]
    protocol: >-
      Peaks and switches are timed on samples 0.005 apart, the bins leave out the strongest 1 % of the spikes, and they
      are weighted by their standard errors.
    implies: >-
      It was picked for the column of $n$ alone, and comes near the table's other columns too, but it gives
      [[guess-sampled-fit/exponent .2f]] at the canonical point. No fit that we tried gives every row. [[if share/table5-n
      = 0]]

  - id: first-peak
    title: The branch shares at the canonical point
    variants_tried: 360
    searched_for: [branch-shares, direct-share, gap-share]
    protocol: >-
      Of two peaks of $|\Delta S|$ less than 0.3 apart, the first counts, and not the higher.
    implies: >-
      This is only a lead. It moves branch B to [[guess-first-peak/branch-shares/B .0f]] %, from [[tabled-shares/separated
      peaks/B .0f]] % when the higher peak counts, against the printed 46 %. So A and B may be two peaks of one loop, and
      not two pathways. [[if guess-first-peak/branch-shares/B > tabled-shares/separated peaks/B]]

  - id: first-peak-at-2
    title: The shares 52, 31, 0.2 and 15
    variants_tried: 4900
    searched_for: [grid-shares, gap-share-again]
    protocol: >-
      Of two peaks of $|\Delta S|$ less than 0.3 apart the first counts, the threshold is $k = 2$, and the shares are those
      of the canonical point, not of the grid.
    implies: >-
      This is only a lead, from a further search. It gives [[guess-first-peak-at-2/grid-shares/A .1f]],
      [[guess-first-peak-at-2/grid-shares/B .1f]], [[guess-first-peak-at-2/grid-shares/gap .2f]] and
      [[guess-first-peak-at-2/grid-shares/D+E .1f]] %. The paper sets its table under the 59 points, but Sec. VII E ties the
      same 0.2 % to the standard parameters. If the table is of that point, the shares 16, 46, 0.07 and 38 remain unexplained.

  - id: printed-signal
    title: The branch shares over the grid
    variants_tried: 288
    searched_for: [grid-shares]
    protocol: >-
      One event for each excursion of $|\Delta S|$, with $Q_{13}$ derived and $Q_5$ exactly as Eq. (10) prints it.
    implies: >-
      This is only a lead, although it is the same mixture that gives the ratio 836. Branches A and B hold
      [[guess-printed-signal/grid-shares/A .0f]] and [[guess-printed-signal/grid-shares/B .0f]] %, against [[grid-shares/A
      .0f]] and [[grid-shares/B .0f]] % with $Q_5$ corrected.
