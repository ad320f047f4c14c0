latency-law:
  - id: latency-predicted
    family: fit
    place: Abstract
    kind: bound
    formalised: '> 0.5'
    other_marks: ['> 0.8']
    choices:
      - &event 'what makes one event: a peak with no higher one within 0.3, or any excursion'
      - &threshold 'the threshold: $k$ from 1 to 2.5, with the 2.25 of Sec. VII D'
      - &trim 'the range of the bins: all amplitudes, or all but 1, 5 or 10 % at each end'
      - &weights 'whether bins are weighted by their standard errors'
      - 'the share of the variance that counts as predicting: half, or 80 %'
    control: &law_or_none
      true_case: 'The same amplitudes, with latencies made from the law with $n = 2.14$ and a little noise.'
      broken_case: The same events, with two thirds of their latencies shuffled.
    statement: 'The amplitude of a direct spike predicts its latency ($R^2$ of the power law on single events, least in the sweep).'
  - id: r2-bin-everywhere
    family: fit
    place: Abstract
    kind: bound
    paper: '> 0.95'
    choices: &fit [*event, *threshold, *trim, *weights]
    control: *law_or_none
    note: "The paper's own Table V has 0.947 in its last row."
    statement: 'Least $R^2$ of the latency law on bin means, over the 16 points.'
  - {id: r2-raw-everywhere, family: fit, place: Sec. VII H, kind: bound, paper: '> 0.88',
     statement: 'Least $R^2$ of the latency law on single events, over the 16 points.'}
  - {id: r2-bin, family: fit, place: Eq. (32), kind: ensemble, paper: 0.967, better: higher,
     statement: '$R^2$ of the latency law on bin means, at the canonical point.'}
  - {id: r2-raw, family: fit, place: Eq. (32), kind: ensemble, paper: 0.926, better: higher,
     statement: '$R^2$ of the latency law on single events, at the canonical point.'}
  - {id: table5-r2-bin, family: fit, place: Table V, kind: ensemble, paper: =table5/r2_bin, rows: =table5/points, better: higher,
     statement: '$R^2$ of the latency law on bin means, at each $\sigma$, $\rho$, $\beta$.'}
  - {id: table5-r2-raw, family: fit, place: Table V, kind: ensemble, paper: =table5/r2_raw, rows: =table5/points, better: higher,
     statement: '$R^2$ of the latency law on single events, at each $\sigma$, $\rho$, $\beta$.'}
  - {id: table5-events, family: fit, place: Table V, kind: ensemble, paper: =table5/events, rows: =table5/points,
     statement: 'Events fitted at each $\sigma$, $\rho$, $\beta$, with the unstated duration set by the total of that column.'}
  - {id: t-min, family: fit, place: Eq. (30), kind: ensemble, paper: 0.150,
     statement: 'The shortest latency $t_{\min}$ of the law, at the canonical point.'}
  - {id: t-min-error, family: fit, place: Eq. (30), kind: ensemble, paper: 0.004,
     statement: 'Standard error of the shortest latency $t_{\min}$.'}
  - {id: t-min-invariant, family: fit, place: Sec. VII E, kind: bound, formalised: < 10,
     evidence: 'Under the plain fit it runs from [[t-min-range/least .2f]] to [[t-min-range/greatest .2f]].',
     statement: 'The shortest latency $t_{\min}$ is the same throughout the sweep (largest departure from its mean, %).'}
  - {id: sweep-size, place: Sec. VII G, kind: exact, paper: 16, statement: Points in the sweep of the latency law.,
     by_construction: we chose to vary one parameter at a time because that gives this count}

exponent:
  - id: exponent-within-error
    family: fit
    place: Abstract
    kind: ensemble
    paper: 1.97..2.31
    choices: *fit
    control:
      true_case: 'The same amplitudes, with latencies made from the law with $n = 2.14$ and a little noise.'
      broken_case: 'The same amplitudes, with latencies made from a law whose exponent is half as large again.'
    statement: 'The exponent $n$ of the latency law at the canonical point is $2.14 \pm 0.17$.'
  - {id: exponent, family: fit, place: Eq. (31), kind: ensemble, paper: 2.14,
     headline: Latency is a power law with $n = 2.14$,
     evidence: 'Our plain fit gives [[exponent/plain .2f]], and the fit chosen as closest to Table V gives [[exponent/closest .2f]].',
     statement: 'The exponent $n$ of the latency law at the canonical point.'}
  - {id: n-error, family: fit, place: Eq. (31), kind: ensemble, paper: 0.17,
     statement: 'Standard error of the exponent $n$ at the canonical point.'}
  - {id: table5-n, family: fit, place: Table V, kind: ensemble, paper: =table5/n, rows: =table5/points,
     evidence: "Our runs scatter by much less than the paper's error bars, so only a reading very near its own can pass every row.",
     statement: 'The exponent $n$ at each $\sigma$, $\rho$, $\beta$.'}
  - {id: table5-n-error, family: fit, place: Table V, kind: ensemble, paper: =table5/n_error, rows: =table5/points,
     statement: 'Standard error of the exponent $n$ at each $\sigma$, $\rho$, $\beta$.'}

trends:
  - id: rises-with-beta
    family: fit
    place: Abstract
    kind: bound
    formalised: '> 0'
    choices: [*event, *threshold, *trim, *weights, &sense 'what a trend is: every step of the sweep, or the fitted power']
    control: &trends
      true_case: 'The same amplitudes, with latencies made from laws whose exponents have the three printed trends.'
      broken_case: 'The same amplitudes, with latencies made from laws with $n \propto \sqrt{\sigma\rho/\beta}$.'
    statement: 'The exponent $n$ rises with $\beta$ (smallest step along the sweep).'
  - id: falls-with-rho
    family: fit
    place: Abstract
    kind: bound
    formalised: < 0
    choices: [*event, *threshold, *trim, *weights, *sense]
    control: *trends
    statement: 'The exponent $n$ falls with $\rho$ (largest step along the sweep).'
  - id: sigma-not-monotonic
    family: fit
    place: Abstract
    kind: exact
    paper: yes
    choices: [*event, *threshold, *trim, *weights, 'which rise and fall count: any, or those beyond three standard errors']
    control: *trends
    statement: 'The exponent $n$ is not monotonic in $\sigma$.'
  - {id: sigma-minimum, family: fit, place: Sec. VII G, kind: ensemble, paper: 10,
     by_construction: single sweeps put the least almost anywhere,
     statement: 'The $\sigma$ at which the exponent $n$ is least in a single sweep.'}
  - {id: sigma-minimum-of-mean, family: fit, place: Sec. IX, kind: rounded, paper: 10,
     statement: 'The $\sigma$ at which the exponent $n$ is least, on average over sweeps.'}
  - {id: n-at-largest-sigma, family: fit, place: Sec. VII G, kind: ensemble, paper: =exponent_in_text/n,
     statement: 'The exponent $n$ at $\sigma = 16$.'}
  - {id: beta-exponent, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.85,
     statement: 'The power $a$ in $n \propto \beta^a$.'}
  - {id: beta-exponent-error, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.08,
     statement: 'Standard error of the power $a$ in $n \propto \beta^a$.'}
  - {id: beta-r2, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.94, better: higher,
     statement: '$R^2$ of the power law $n \propto \beta^a$.'}
  - {id: rho-exponent, family: fit, place: Sec. VII G, kind: ensemble, paper: -0.69,
     statement: 'The power $a$ in $n \propto \rho^a$.'}
  - {id: rho-exponent-error, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.07,
     statement: 'Standard error of the power $a$ in $n \propto \rho^a$.'}
  - {id: rho-r2, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.96, better: higher,
     statement: '$R^2$ of the power law $n \propto \rho^a$.'}
  - {id: beta-variation, family: fit, place: Sec. VII G, kind: ensemble, paper: 7.5,
     statement: 'Coefficient of variation of $n/\sqrt{\beta}$ over $\beta$ (%).'}
  - {id: rho-variation, family: fit, place: Sec. VII G, kind: ensemble, paper: 13.2,
     statement: 'Coefficient of variation of the exponent $n$ over $\rho$ (%).'}
  - {id: sigma-exponent, family: fit, place: Sec. VII G, kind: ensemble, paper: -0.25,
     statement: 'The power $a$ in $n \propto \sigma^a$.'}
  - {id: sigma-r2, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.34,
     by_construction: single sweeps give almost any value,
     statement: '$R^2$ of the power law $n \propto \sigma^a$.'}
  - {id: sigma-variation, family: fit, place: Sec. VII G, kind: about, paper: 6,
     statement: 'Coefficient of variation of the exponent $n$ for $\sigma \geq 8$ (%).'}
  - {id: ansatz-factor, family: fit, place: Sec. VII G, kind: about, paper: 7.5,
     statement: 'The factor $c$ in $n = c\sqrt{\beta/\rho}$.'}
  - {id: ansatz-r2, family: fit, place: Sec. VII G, kind: ensemble, paper: 0.50,
     statement: '$R^2$ of the ansatz $n = c\sqrt{\beta/\rho}$.'}
