spikes:
  - {id: sensitivity, family: counting, place: Abstract, kind: ensemble, paper: 99.2, better: higher,
     choices: &counting ['whether one spike may catch two switches'],
     headline: Spikes catch nearly every switch, statement: 'Share of the lobe switches with a spike of $|Q_{13}|$, at $k = 2.25$ (%).'}
  - id: false-positives
    family: counting
    place: Abstract
    kind: ensemble
    paper: 0.3
    better: lower
    choices: *counting
    headline: Spikes raise almost no false alarms
    statement: Share of the spikes of $|Q_{13}|$ with no lobe switch, at $k = 2.25$ (%).
    evidence: &cliff >-
      At this threshold, loops just short of switching also spike. The printed rate is reached at $k$ = [[first-clean-k .2f]],
      where the sensitivity is still [[clean-sensitivity .1f]] %.
      [[if clean-sensitivity > 95]]
  - {id: clean-sensitivity, family: counting, place: Sec. VII D, kind: about, formalised: 99.2,
     statement: 'Sensitivity of $|Q_{13}|$ at the lowest threshold with no more than the printed 0.3 % of false spikes (%).'}
  - id: auc
    place: Abstract
    kind: ensemble
    paper: 0.9995
    better: higher
    unstated: the cases of its ROC curve
    statement: Area under the ROC curve of $|Q_{13}|$ as a detector of switches.
    evidence: With loops as cases the area is [[auc/loops as cases .6f]], and with spikes as cases [[auc/spikes as cases .3f]].
  - {id: crossings, place: Sec. VII D, kind: ensemble, paper: 1383, statement: Zeros of $x$ in 2500 time units.}
  - {id: table4-spikes, family: counting, place: Table IV, kind: ensemble, rows: =table4/k,
     paper: =table4/spikes, statement: 'Spikes of $|Q_{13}|$ in 2500 time units, for each threshold $k$.',
     evidence: 'At the highlighted $k$ we count [[table4-spikes/2.25 .0f]].'}
  - id: table4-sensitivity
    family: counting
    place: Table IV
    kind: ensemble
    rows: =table4/k
    paper: =table4/sensitivity
    statement: Share of the switches with a spike of $|Q_{13}|$, for each threshold $k$ (%).
    evidence: At high $k$ it matters whether one spike may catch two switches. We added the second reading after seeing that it agrees better.
  - {id: table4-false-positives, family: counting, place: Table IV, kind: ensemble,
     rows: =table4/k, paper: =table4/false_positives, better: lower, evidence: *cliff,
     statement: 'Share of the spikes of $|Q_{13}|$ with no switch, for each threshold $k$ (%).'}
  - {id: best-k, family: counting, place: Sec. VII D, kind: rounded, paper: 2.25, evidence: *cliff,
     statement: The threshold $k$ of Table IV with the greatest sensitivity less false positives.}
  - {id: sensitivity-flat, family: counting, place: Sec. VII D, kind: ensemble, formalised: 0.0,
     statement: 'Sensitivity of $|Q_{13}|$ lost between the thresholds $k = 1$ and $k = 2.25$ (%).'}
  - {id: false-positives-fall, family: counting, place: Sec. VII D, kind: rounded, formalised: 0.0,
     statement: False positives never rise with the threshold $k$ (largest change from one row of Table IV to the next).}
  - {id: missed, family: counting, place: Sec. VII D, kind: ensemble, paper: 11, better: lower,
     statement: 'Switches that $|Q_{13}|$ misses in 2500 time units, at $k = 2.25$.'}
  - id: spike-for-each-switch
    family: counting
    place: Sec. VIII F
    kind: about
    formalised: 1.0
    statement: Each spike of $|Q_{13}|$ marks one switch, so that spikes spell the itinerary (spikes for each switch).
    evidence: The paper's own counts, 1843 and 1383, give 1.33. Large loops spike more than once, and some spikes precede no switch.

only-class-III:
  - id: class-I-is-blind
    place: Sec. VII B
    kind: bound
    formalised: '> 1'
    other_marks: ['> 0.1']
    headline: Only class III senses the switches
    choices: ["how errors are counted: by held-out loops, with one threshold or one for each lobe; or by the paper's own count of
               missed switches and false spikes, at its $k = 2.25$ or at each signal's best $k$",
              'the excess that shows a lack: 1 or 0.1 percentage points']
    control: {true_case: "$Q_5$ taken from another run, so that it can know nothing of this one's switches."}
    statement: $Q_5$ lacks the sensitivity of $Q_{13}$ to the switches (excess of its errors, in percentage points).
    evidence: >-
      By the paper's own count over all runs, $|Q_5|$ catches [[control-sensitivity .1f]] % of the switches with
      [[control-false-positives .1f]] % false spikes, and $|Q_{13}|$ [[sensitivity .1f]] % with [[false-positives .1f]] %. Of
      [[loops d]] held-out loops, they misjudge [[loop-errors/|Q5| d]] and [[loop-errors/|Q13| d]]. The classical rule, a maximum
      of $z$ above [[cusp .2f]], misjudges [[loop-errors/max z d]].

mechanism:
  - id: misses-graze
    place: Sec. VII D
    kind: bound
    formalised: '> 50'
    statement: The switches that $|Q_{13}|$ misses graze $x = 0$ and turn back (share that do, %).
    evidence: >-
      [[misses-with-spike .0f]] % of them do have a spike in their loop, but the switch comes after the window of 0.5 has closed.
      [[if misses-with-spike > 50]]
