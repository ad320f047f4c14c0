branches:
  - id: direct-exponent
    family: events
    place: Sec. IX
    kind: bound
    formalised: '> 0'
    choices:
      - &event 'what makes one event: any excursion, or a peak with no higher one within 0.3'
      - &threshold 'the threshold: $k$ from 1 to the 2.25 of Sec. VII D'
      - 'the range and the weights of the bins: those of the plain fit, or of the closest'
    control: &signs
      true_case: 'The same amplitudes, with latencies made from a falling law for direct events and a rising one for slow events.'
      broken_case: 'The same amplitudes, with latencies made from a rising law for direct events and a falling one for slow events.'
    statement: 'The latency law has a positive exponent on the direct events, branches A and B.'
  - id: slow-exponent
    family: events
    place: Sec. IX
    kind: bound
    formalised: < 0
    choices: [*event, *threshold, 'what is fitted, with no limit on $n$: the plain bins, the closest ones, or single events']
    control: *signs
    evidence: &two_loops 'The sign is reversed at $k = 1$, where weak spikes of still earlier loops come in.
      [[if slow-n-at-lowest-k > 0]]'
    note: 'The size of $n$ says little: it is [[slow-exponent/excursions, k 1.5 .0f]] at $k = 1.5$ and
      [[slow-exponent/excursions, k 2.25 .0f]] at 2.25, as the latency climbs steeply at the largest amplitudes.'
    statement: 'The latency law has a negative exponent on the slow events, branches D and E.'
  - id: slow-correlation
    family: events
    place: Sec. VII E
    kind: bound
    formalised: '> 0'
    choices: [*event, *threshold, 'the correlation: of the values, or of their ranks']
    control: *signs
    evidence: *two_loops
    statement: 'Correlation of amplitude and latency among the slow events, branches D and E.'
  - {id: branch-shares, family: events, place: Sec. VII E, kind: about, paper: =branches/canonical, rows: [A, B, gap, D+E],
     statement: 'Events in each branch of the latency distribution, at the canonical point (%).'}
  - {id: direct-share, family: events, place: Sec. VII E, kind: about, paper: 62,
     statement: 'Events in branches A and B together, at the canonical point (%).'}
  - {id: grid-shares, family: events, place: Sec. VII F, kind: about, paper: =branches/grid, rows: [A, B, gap, D+E],
     statement: 'Events in each branch of the latency distribution, over the grid (%).'}
  - {id: branch-A-fit, family: events, place: Sec. VII E, kind: bound, paper: '> 0.96',
     statement: '$R^2$ of the latency law on the bin means of branch A.'}
  - {id: event-total, family: events, place: Data availability, kind: about, paper: 1.5e6,
     statement: 'Precursor events over the whole grid.'}
  - {id: switch-counts, place: Sec. VII F, kind: ensemble, rows: [fewest, most], paper: [1.1e4, 2.2e4],
     statement: Lobe switches at a point of the grid., by_construction: we inferred our duration of 5000 from these counts}

gap:
  - id: gap-depleted
    family: events
    place: Sec. VII F
    kind: bound
    formalised: '> 0.35'
    other_marks: ['> 0.2']
    choices:
      - *event
      - &low_threshold 'the threshold: $k$ of 1 or 1.5, as higher ones leave some points with no slow events'
      - 'how empty a gap is: under the 1 % of Sec. IX, or the 0.2 % of Sec. VII F'
      - 'how wide it must be: the printed 0.35, from 0.45 to 0.80, or 0.2'
    control: &open_or_filled
      true_case: &fixed_gap >-
        The same events, with latencies drawn from the real ones of the central point, after squeezing the direct ones
        below 0.31 and moving the slow ones to start at 0.97. A thin tail stays between.
      broken_case: The same events, with a fifth of their latencies spread evenly over the whole range.
    statement: 'Every point of the grid has a gap (least, over the grid, of the longest inner span of latency with under 1 % of the events).'
  - id: gap-nearly-empty
    family: events
    place: Sec. VII E
    kind: bound
    formalised: < 1
    other_marks: [< 0.5, < 2]
    choices: [*event, *threshold, 'what is nearly absent: under the 1 % of Sec. IX, or half or twice that']
    control: *open_or_filled
    statement: 'Latencies from 0.45 to 0.80 are nearly absent at the canonical point (share of the events, %).'
  - id: formal-gap-share
    family: events
    place: Sec. IX
    kind: bound
    paper: < 1
    choices: [*event, *low_threshold, &anywhere 'which points count: all 59, $\rho \geq 32$, $\rho = 38$, or $\rho$ at least 1.5 times its Hopf value']
    control: *open_or_filled
    evidence: "The paper's own branch B, 31 % of its events, lies almost wholly in this range."
    statement: 'Events with a latency from 0.31 to 0.97, of all those on the grid (%).'
  - {id: gap-share, family: events, place: Sec. VII E, kind: ensemble, paper: 0.07,
     note: &two_values 'The paper prints both 0.07 and 0.2 for this share. Either is a handful of events.',
     statement: 'Events with a latency from 0.45 to 0.80, at the canonical point (%).'}
  - {id: gap-share-again, family: events, place: Sec. VII E, kind: ensemble, paper: 0.2, note: *two_values,
     statement: 'Events with a latency from 0.45 to 0.80 at the canonical point, as printed a second time (%).'}
  - {id: gap-everywhere, place: Sec. VII F, kind: exact, paper: 59, statement: Points of the grid at which the gap has a positive width.,
     by_construction: a slow event is a loop later than a fast one by our definition}
  - {id: grid-size, place: Sec. VII F, kind: exact, paper: 59, statement: Chaotic points in the grid of the gap.}

gap-width:
  - id: gap-invariant
    family: edges
    place: Sec. IX
    kind: bound
    paper: < 3.3
    choices:
      - *event
      - *low_threshold
      - &edges 'the edges: the 50th to the 100th percentile of the fast latencies, and the 0th to the 25th of the slow ones'
      - 'what is sufficiently above the onset: $\rho \geq 32$, $\rho = 38$, or $\rho$ at least 1.5 times its Hopf value'
    control: &width
      true_case: *fixed_gap
      broken_case: 'The same events, with latencies drawn from the real ones of the central point, and the gap widened to $0.66 + \beta/2$.'
    evidence: &loop 'With the plain edges the width at $\rho \geq 32$ runs from [[narrowest-far/plain .2f]] to [[widest-far/plain .2f]].
      Over the grid it follows the mean loop period ($R^2$ = [[model-loop/plain .2f]]). [[if model-loop/plain > 0.5]]'
    statement: 'For $\rho$ well above the onset of chaos, the width of the gap is constant to within 3.3 % (its standard deviation
      there, which is kinder than its range, %).'
  - id: gap-width
    family: edges
    place: Eq. (36)
    kind: about
    paper: =gap_width
    choices: [*event, *low_threshold, *edges, *anywhere]
    control: *width
    evidence: 'Over all 59 points, the plain edges give [[gap-width/plain .2f]], and those chosen as closest give [[gap-width/closest .2f]].'
    statement: 'Mean width of the gap, over the grid or over its part well above the onset of chaos.'
  - {id: gap-constant, family: edges, place: Sec. IX, kind: bound, formalised: < 10, evidence: *loop,
     statement: 'The width of the gap is at least roughly constant well above the onset of chaos (largest departure from its mean there, %).'}
  - {id: gap-variation, family: edges, place: Sec. VII F, kind: ensemble, paper: 3.3, evidence: *loop, better: lower,
     headline: The gap's width is an invariant,
     statement: 'Variation of the width of the gap over the grid (%), taken as a standard deviation, which is kinder than a range.'}
  - {id: gap-width-error, family: edges, place: Eq. (36), kind: ensemble, paper: 0.01,
     statement: 'The ± beside the width of the gap, taken as the standard error of its mean, which is kinder than its spread.'}
  - {id: lower-edge, family: edges, place: Sec. VII F, kind: about, paper: 0.31,
     statement: 'Mean lower edge of the gap over the grid.'}
  - {id: upper-edge, family: edges, place: Sec. VII F, kind: about, paper: 0.97..1.00,
     statement: 'Mean upper edge of the gap over the grid.'}
  - {id: local-models, family: edges, place: Sec. IX, kind: bound, paper: < 0.03, evidence: *loop,
     statement: 'Neither $\beta$, $\lambda_u$ nor $\nu$ explains the width of the gap away from the onset of chaos (best $R^2$ at $\rho \geq 32$).'}
  - {id: rho-correlation, family: edges, place: Sec. VII F, kind: about, paper: 0.45,
     statement: '$R^2$ of the width of the gap against $\rho$.'}
  - {id: model-beta-slope, family: edges, place: Sec. VII F, kind: ensemble, paper: -0.007, evidence: *loop,
     statement: 'Slope of the width of the gap against $1/\beta$.'}
  - {id: model-beta-slope-error, family: edges, place: Sec. VII F, kind: ensemble, paper: 0.020,
     statement: 'Standard error of the slope of the width of the gap against $1/\beta$.'}
  - {id: model-beta, family: edges, place: Sec. VII F, kind: ensemble, paper: 0.003, evidence: *loop,
     statement: '$R^2$ of the width of the gap against $1/\beta$.'}
  - {id: model-beta-lambda, family: edges, place: Sec. VII F, kind: ensemble, paper: 0.025, evidence: *loop,
     statement: '$R^2$ of the width of the gap against $1/\beta$ and $1/\lambda_u$.'}
  - {id: model-nu, family: edges, place: Sec. VII F, kind: ensemble, paper: 0.099,
     statement: 'Size of the correlation between the width of the gap and the saddle index $\nu$.'}
  - {id: F-statistic, family: edges, place: Sec. VII F, kind: ensemble, paper: 1.30, evidence: *loop,
     statement: '$F$ for adding $1/\lambda_u$ to the regression of the width of the gap on $1/\beta$.'}
  - {id: F-test, family: edges, place: Sec. VII F, kind: ensemble, paper: 0.26, evidence: *loop,
     by_construction: 'it follows from $F$, which is counted already',
     statement: 'The $p$ value for adding $1/\lambda_u$ to the regression of the width of the gap on $1/\beta$.'}

shilnikov:
  - {id: detour, family: events, place: Sec. VII F, kind: about, paper: 0.4..0.5,
     statement: 'The delay of the slow events behind the direct ones (difference of their median latencies).'}
  - {id: secular-equation, place: Sec. VII F, kind: exact, paper: s^2 + (sigma + 1)*s + sigma*(1 - rho),
     statement: 'The secular polynomial at the origin, in $s$.'}
  - id: eigenvalue-formulas
    place: Sec. VII F
    kind: exact
    rows: &rates [$\lambda_u$, $\lambda_s$, $\lambda_w$]
    paper:
      - (-(sigma + 1) + sqrt((sigma + 1)^2 + 4*sigma*(rho - 1)))/2
      - (-(sigma + 1) - sqrt((sigma + 1)^2 + 4*sigma*(rho - 1)))/2
      - -beta
    statement: The origin's eigenvalues.
  - {id: eigenvalues, place: Sec. VII F, kind: rounded, rows: *rates, paper: [11.83, -22.83, -2.67],
     statement: The origin's eigenvalues at the canonical point.}
  - {id: time-scales, place: Sec. VII F, kind: rounded, rows: *rates, paper: [0.085, 0.044, 0.375], statement: The time scales of the origin's eigenvalues.}
  - {id: saddle-time, place: Sec. VII E, kind: rounded, paper: 0.8, corrected: 0.085, statement: The time $1/\lambda_u$ of a passage by the origin.,
     evidence: 'The paper has the right value in Sec. VII F. It is too short to explain the lower bound of branch D.'}
  - id: eigenvalue-difference
    place: Sec. VII F
    kind: exact
    paper: sqrt((sigma + 1)^2 + 4*sigma*(rho - 1))
    corrected: sigma + 1
    statement: The difference $|\lambda_s| - \lambda_u$ of the origin's eigenvalues.
    evidence: The square root is the sum $|\lambda_s| + \lambda_u$. The difference is positive too, so the conclusion stands.
  - {id: saddle-index, place: Sec. VII F, kind: rounded, rows: [least, greatest, mean], paper: [1.68, 2.15, 1.89],
     statement: 'The saddle index $\nu = |\lambda_s|/\lambda_u$ over the grid.'}
  - id: contracting
    place: Sec. VII F
    kind: bound
    paper: '> 1'
    statement: The saddle index $\nu$, as Eq. (34) defines it, exceeds 1 (least over the grid).
    note: The more usual index takes the weak stable eigenvalue. That one, $\beta/\lambda_u$, never exceeds [[largest-weak-index .2f]].
