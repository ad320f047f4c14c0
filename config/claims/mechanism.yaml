intermittency:
  - id: class-kurtosis
    place: Sec. VII B
    kind: bound
    formalised: '> 80'
    other_marks: ['> 50']
    choices: ['how intermittency is measured: by the kurtosis, or by the time beyond five deviations, as the paper also does',
              &of_pairs 'the share of pairs that speaks for the classes: 80 %, or half']
    control: {true_case: 'Class III cubed, which sharpens its bursts, against the cube root of class I.'}
    statement: Class III is more intermittent than class I (share of the 36 pairs in which its tails are heavier, %).
    evidence: 'The mean kurtosis is [[mean-kurtosis/I .1f]] in class I, [[mean-kurtosis/II .1f]] in II and [[mean-kurtosis/III .1f]] in III.'
  - {id: class-skewness, place: Sec. VII B, kind: bound, formalised: '> 80',
     statement: 'Class III is more negatively skewed than class I (share of the 36 pairs, %).',
     evidence: 'Each class mixes parities, and an odd $Q$ has no skewness at all.'}
  - {id: class-kurtosis-alike, place: Sec. VII B, kind: bound, formalised: '> 80',
     statement: 'At $\rho = 23$ classes I and III have the same kurtosis (share of the 36 pairs within 10 %, %).'}

spikes:
  - id: class-III-senses
    place: Abstract
    kind: bound
    formalised: '> 80'
    other_marks: ['> 50']
    choices: [&protocol "how errors are counted: by held-out loops, with one threshold or one for each lobe; or by the paper's own count
               of missed switches and false spikes, at its $k = 2.25$ or at each signal's best $k$",
              'the errors that are allowed: 1 %, about what the paper prints, or 10 %',
              &of_members 'the share of members that speaks for the class: 80 %, or half']
    control: {broken_case: "Each signal taken from another run, so that it can know nothing of this one's switches."}
    statement: Class III senses the switches (share of its six $|Q|$ that make few errors on held-out runs, %).
    evidence: &parity >-
      With one threshold, [[sensing/pure d]] of the [[members/pure d]] that are even or odd misjudge under 1 % of loops, and
      [[sensing/mixed d]] of the [[members/mixed d]] of mixed parity. With a threshold for each lobe, none of the 18 misjudges more
      than [[worst-with-two-thresholds .2f]] %.

only-class-III:
  - id: class-I-blind-throughout
    place: Sec. VII B
    kind: bound
    formalised: '> 80'
    other_marks: ['> 50']
    choices: [*protocol, 'the excess that shows a lack: 1 or 0.1 percentage points', *of_pairs]
    control: {true_case: "Class I taken from another run, so that it can know nothing of this one's switches."}
    statement: Class I lacks the sensitivity of class III (share of the 36 pairs in which it makes more errors, %).
    evidence: *parity
  - {id: difference-sharpens, place: Sec. VIII A, kind: bound, formalised: '> 1',
     statement: 'The difference $\Delta S$ stands out more than $Q_{13}$ alone (ratio of their typical peaks before a switch, each over its deviation).',
     evidence: 'Such a peak is [[contrast/Q13-Q5 .1f]] deviations for $\Delta S$, and [[contrast/Q13 .1f]] for $Q_{13}$.'}

mechanism:
  - id: spikes-where-p-is-small
    place: Sec. VIII A
    kind: bound
    formalised: < 1
    choices: &spiking ['what a spike is: a peak of $|Q|$, or of its rate of change, as the paper speaks of rapid variation',
                       "the threshold: the paper's $k = 2.25$, or either end of Table IV"]
    control: {true_case: '$Q_{13}$ damped wherever $p_\mathrm{III}$ is not small.'}
    statement: $Q_{13}$ spikes where $p_\mathrm{III}$ is small (median $|p_\mathrm{III}|$ at spikes over that at all times).
    evidence: &medians >-
      The median of $|p_\mathrm{III}|$ is [[typical/p/spikes .0f]] at spikes, [[typical/p/switches .0f]] at switches and
      [[typical/p/all times .0f]] at all times.
  - id: class-spikes-where-p-is-small
    place: Sec. VIII H
    kind: bound
    formalised: '> 80'
    other_marks: ['> 50']
    choices: ['what a spike is, and its threshold, as for $Q_{13}$', *of_members]
    control: {true_case: 'Each $Q$ of class III damped wherever $p_\mathrm{III}$ is not small.'}
    statement: Class III spikes where $p_\mathrm{III}$ is small (share of its six members for which it is smaller than usual there, %).
    evidence: At the paper's threshold it is at least [[least-p-at-spikes .1f]] times its usual size for every member.
  - {id: p-is-small-at-switches, place: Sec. VIII H, kind: bound, formalised: < 1, evidence: *medians,
     statement: '$p_\mathrm{III}$ is small at $x = 0$ (its median size there over that at all times).'}
  - id: spikes-at-separatrix
    place: Sec. VIII H
    kind: bound
    formalised: < 1
    choices: *spiking
    control: {true_case: '$Q_{13}$ damped wherever $x$ is not small.'}
    statement: $Q_{13}$ spikes near $x = 0$ (median $|x|$ at spikes over that at all times).
    evidence: >-
      The median of $|x|$ at spikes is [[typical/x/spikes .0f]]. That of $|Q_{13}|$ is [[typical/Q/switches .0f]] at $x = 0$, against
      [[typical/Q/all times .0f]] at all times.
  - {id: false-spikes-come-near, place: Sec. VII D, kind: bound, formalised: '> 80',
     statement: 'A false spike of $|Q_{13}|$ is followed by a near approach to $x = 0$ (share of pairs in which it is nearer than in another loop without a switch, %).'}
  - id: z-at-separatrix
    place: Sec. VII G
    kind: about
    formalised: 27
    other_marks: [14..54]
    statement: Where $x$ changes sign, $z$ is roughly $\rho - 1$ (its mean there).
    evidence: >-
      The paper uses this in a rough argument, and does not offer it as a measurement, so a factor of two is a fair reading too.
      Trajectories cross $x = 0$ on their way down from a maximum of $z$, below the height of the foci. [[if z-at-separatrix < 27]]

robustness:
  - id: class-far-sturdier
    place: Abstract
    kind: bound
    formalised: '> 80'
    other_marks: ['> 50']
    choices: ['the scale: the diffusivity as it stands, as in the paper, or over the variance of $P$',
              'the factor that passes for a thousand: 100 or 300', *of_pairs]
    control: {true_case: 'Each $P$ of class I multiplied by a fine ripple, which makes it steep and so truly fragile.'}
    statement: Class III diffuses far more slowly than class I (share of the 36 pairs, %).
    evidence: &ratios By Itô's formula the ratio runs from [[pair-ratios/least .2g]] to [[pair-ratios/greatest .2g]] over those pairs.
  - {id: class-sturdier, place: Sec. VII C, kind: bound, formalised: '> 80', evidence: *ratios,
     statement: 'Class III diffuses more slowly than class I (share of the 36 pairs, %).'}

noise-mechanism:
  - id: error-only-at-switches
    place: Sec. IX
    kind: bound
    formalised: < 0.1
    other_marks: [< 0.25]
    choices: [&window "the time either side of a switch: the paper's 0.5, or 0.4, 0.3 or 0.1",
              &minimal 'the rate between switches that passes for minimal: a tenth of that at them, or a quarter']
    control: &gated {true_case: Noise that acts only within 0.05 of a switch.}
    statement: $K_{13}$ gathers error only at the switches (the rate at which its variance grows between them, over that at them).
    evidence: &time >-
      Within the paper's window of 0.5, $K_{13}$ gathers [[in-papers-window/K13 .0f]] % of its variance, in
      [[in-papers-window/time .0f]] % of the time. $K_5$ gathers [[in-papers-window/K5 .0f]] % there.
  - id: class-error-only-at-switches
    place: Sec. IX
    kind: bound
    formalised: '> 80'
    other_marks: ['> 50']
    choices: [*window, *minimal, *of_members]
    control: *gated
    statement: Class III gathers error only at the switches (share of its six members whose rate between them is minimal, %).
  - {id: error-at-switches, place: Sec. VII C, kind: bound, formalised: '> 50', choices: [*window],
     control: *gated, evidence: *time,
     statement: '$K_{13}$ gathers most of its error at the switches (share of its variance under noise that arises near one, %).'}
  - {id: class-error-at-switches, place: Sec. VII C, kind: bound, formalised: '> 80',
     other_marks: ['> 50'], choices: [*window, *of_members], control: *gated, evidence: *time,
     statement: 'Class III gathers most of its error at the switches (share of its six members that do, %).'}
  - {id: error-unlike-class-I, place: Sec. IX, kind: bound, formalised: '> 2', other_marks: ['> 1.1'],
     evidence: *time,
     statement: 'The error of $K_{13}$ is more confined to the switches than that of $K_5$ (ratio of their relative rates between switches).'}
  - {id: intermittent-is-sturdy, place: Sec. IX, kind: bound, formalised: '> 80',
     statement: 'The more intermittent of two invariants diffuses less (share of the 153 pairs among the 18, %).',
     evidence: 'There is a tendency that way, as chance would give half. [[if intermittent-is-sturdy > 60]]'}

heat-flux:
  - {id: dominated-by-p-squared, place: Eq. (40), kind: bound, formalised: '> 50',
     statement: '$Q_{13}$ is dominated by $p_\mathrm{III}^2$ (share of its variance explained, %).',
     evidence: 'The mean of $p_\mathrm{III}^2$ is [[mean-p-squared .0f]], while that of any $Q$ is 0, so other terms must cancel it.'}
  - id: v-tracks-one-integral
    place: Sec. VIII E
    kind: bound
    formalised: '> 50'
    other_marks: &explains ['> 90']
    choices: ['the integrand: $p_\mathrm{III}^2$, as written, or its anomaly, or the anomaly of the flux $xy$',
              &span 'the time over which they are compared: 5, 20 or 100', &share 'the share that must be explained: half, or 90 %']
    control: {true_case: 'That integral itself, blurred by adding $v_{13}$ at a fifth of its size.'}
    statement: $v_{13}$ tracks the integral of the squared deviation of the heat flux (share of its variance explained, %).
    evidence: $v_{13}$ equals a constant less $P_{13}$, so it is bounded, while the integral of a square grows for ever.
  - id: v-is-flux-anomaly
    place: Sec. VIII E
    kind: bound
    formalised: '> 50'
    other_marks: *explains
    choices: ['the degree of the polynomial: 2, 3 or 4', *span, *share]
    control: {broken_case: 'The same fit without the heat flux: $y^2$, a temperature alone, takes the place of $xy$.'}
    statement: >-
      $v_{13}$ is the integral of some polynomial in the anomalies of the heat flux and the temperature (share of its variance
      explained on held-out runs, %).
    note: >-
      So free a form is not special to class III. A cubic also explains [[imitated/v5/over 20, degree 3 .0f]] % of $v_5$, and
      over 90 % of the $v$ of [[random-even-imitated .0f]] in 100 random even $P$. [[if imitated/v5/over 20, degree 3 > 90]]
