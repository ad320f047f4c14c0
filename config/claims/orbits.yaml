conservation:
  - {id: period, place: Table II, kind: rounded, paper: 1.56, statement: Period of the orbit on which conservation is tested.}
  - id: conservation
    place: Abstract
    kind: bound
    paper: < 1e-36
    headline: The invariants are conserved
    choices: ['when the error is read: at its largest, or after one period, as in Table II']
    control: {broken_case: '$K_5$ with the $Q_5$ of Eq. (10), which has a stray term.'}
    statement: Largest conservation error of any invariant round the periodic orbit.
  - {id: table2, place: Table II, kind: bound, choices: [], rows: [$K_5$, '$K_{11}$', '$K_{13}$'],
     paper: [< 3.45e-36, < 9.35e-38, < 3.68e-38], statement: The Triad's conservation errors are at most the printed ones.}
  - id: round-off
    place: Sec. VII A
    kind: bound
    formalised: '> 1e-39'
    better: lower
    statement: Conservation errors of $10^{-38}$ to $10^{-36}$ are the limit that round-off sets at 80 digits.
    evidence: >-
      The same precision gives far smaller errors here, so the paper's may reflect its solver. [[if conservation < 1e-60]]
  - {id: cycle-integrals, place: Eq. (19), kind: exact, paper: yes,
     statement: '$\oint Q\,dt = 0$ round a periodic orbit, for all 18 invariants.',
     note: 'On [[catalogue-size d]] orbits, the largest relative error is [[largest-cycle-integral .0e]].'}

fingerprints:
  - id: on-surfaces
    place: Figure 1
    kind: exact
    paper: yes
    statement: The periodic orbit lies on the intersection of the Triad's three level surfaces $P = c$.
    evidence: >-
      It is $K = P + v$ that stays constant. Along the orbit $P_5$ moves by [[P5-excursion .0f]] from its level of
      [[P5-level .0f]]. The orbit meets all three surfaces at the anchor point and at its mirror image.
  - {id: section-angle, place: Figure 1, kind: bound, formalised: '> 0', by_construction: we draw all three through that point,
     statement: "In the best plane the Triad's level curves cross at one point (least angle between them, in degrees)."}
  - id: fingerprints-distinguish
    by_construction: the three constants encode the point where an orbit crosses the section, which no two orbits share
    choices: ["when two constants count as equal: to the orbits' accuracy, or to six digits"]
    control: {broken_case: 'Each orbit beside its mirror image, which the even Triad cannot tell from it.'}
    place: Sec. V B
    kind: exact
    formalised: 0
    statement: Periodic orbits whose Triad constants another orbit shares, apart from mirror images, which Sec. VI C relates.
    note: >-
      On a stated section, the [[catalogue-size d]] shortest orbits differ by at least [[nearest-fingerprint .1g]] of the largest
      constant. The Triad is even, so it cannot tell an orbit from its mirror image.
  - id: fingerprint-anywhere
    choices: ['which points are meant: all, or only those where $v$ is reset']
    place: Sec. VIII H
    kind: exact
    paper: yes
    statement: An orbit's fingerprint is the same at any of its points.
    evidence: >-
      On every orbit each $P$ ranges over at least [[least-variation .1f]] times its largest size, so a fingerprint needs a
      stated section. [[if least-variation > 0.1]]
