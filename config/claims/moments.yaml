intermittency:
  - {id: kurtosis-chaotic, place: Table III, kind: ensemble, rows: &pair [$Q_5$, '$Q_{13}$'], paper: =table3/chaotic/kurtosis,
     statement: 'Kurtosis of $Q_5$ and $Q_{13}$ at the canonical point.'}
  - {id: skewness-chaotic, place: Table III, kind: ensemble, rows: *pair, paper: =table3/chaotic/skewness,
     statement: 'Skewness of $Q_5$ and $Q_{13}$ at the canonical point.'}
  - {id: kurtosis-excess, place: Sec. VII B, kind: ensemble, paper: 93, choices: [], headline: '$Q_{13}$ is more intermittent than $Q_5$',
     statement: 'Excess of the kurtosis of $Q_{13}$ over that of $Q_5$ (%).'}
  - {id: heavy-tails, place: Sec. VII B, kind: bound, formalised: '> 0',
     statement: 'Share of the time that $Q_{13}$ spends beyond five deviations (%).'}
  - id: kurtosis-prechaotic
    family: spiral
    place: Table III
    kind: ensemble
    rows: *pair
    paper: =table3/prechaotic/kurtosis
    statement: Kurtosis of $Q_5$ and $Q_{13}$ at $\rho = 23$.
    evidence: >-
      A run is a decaying spiral, whose kurtosis is $1.5\,|\mathrm{Re}\,\lambda|\,T$ and so measures the window:
      [[spiral-closed-form .1f]] for $T = 400$.
  - {id: skewness-prechaotic, family: spiral, place: Table III, kind: ensemble, rows: *pair,
     paper: =table3/prechaotic/skewness, statement: 'Skewness of $Q_5$ and $Q_{13}$ at $\rho = 23$.',
     evidence: It is set by the size of the spiral when the window opens.}
  - {id: kurtosis-alike, family: spiral, place: Sec. VII B, kind: about, formalised: 1.00,
     statement: 'At $\rho = 23$ the kurtoses of $Q_{13}$ and $Q_5$ are alike (their ratio).'}
  - {id: kurtosis-falls, family: spiral, place: Sec. VII B, kind: bound, formalised: '> 0',
     statement: 'The kurtosis of $Q_5$ and $Q_{13}$ is higher at $\rho = 23$ than in chaos (smaller of the two differences).'}
  - id: prechaotic-escapes
    family: spiral
    place: Sec. VII B
    kind: bound
    formalised: '> 0'
    statement: Share of the runs at $\rho = 23$ that still escape from a lobe after the transient (%).
    evidence: >-
      Runs that start near the origin have settled by then, and others may not have. Escapes are not needed for the high
      kurtosis: runs without any have [[kurtosis-by-window/transient 50, window 400/Q5 .0f]].
      [[if kurtosis-by-window/transient 50, window 400/Q5 > 20]]
