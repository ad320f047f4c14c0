family:
  - {id: valid-orderings, place: Abstract, kind: exact, paper: 18, choices: [], headline: The 18 invariants exist,
     statement: Number of the 24 orderings that give an invariant.}
  - {id: class-sizes, place: Sec. III A, kind: exact, rows: &classes [I, II, III], paper: [6, 6, 6], choices: [],
     statement: Number of invariants in each class.}
  - {id: table1-polynomials, place: Table I, kind: exact, paper: =table1/P, choices: [], statement: The polynomial parts $P_n$ of the invariants.,
     rows: &numbers [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18]}
  - {id: table1-labels, place: Table I, kind: exact, rows: *numbers, paper: =table1/labels, family: labels,
     statement: The ordering that produces each invariant.,
     evidence: 'The rule yields the same 18 polynomials under other labels, so nothing that follows is affected.'}
  - {id: first-digit, place: Sec. III A, kind: exact, paper: yes, family: labels,
     statement: 'The first digit of an ordering gives its class, and 4 marks the null class.',
     evidence: 'The class is set by the flow component in the slot of $u$. With slots in the stated order, that is the last digit.'}
  - {id: class-factors, place: Sec. II C, kind: exact, rows: *classes, paper: [y - x, y + x*(z - rho), x*y - beta*z],
     statement: The factor $p$ of each class.}
  - {id: nullclines, place: Sec. III C, kind: exact, paper: yes, choices: [],
     statement: The factor $p$ of each class vanishes on a nullcline of the flow.}
  - {id: singular-equations, place: Sec. II C, kind: exact, paper: 18,
     statement: Invariants whose equation for $u$ is singular exactly where $p = 0$.}
  - id: printed-Q5
    place: Eq. (10)
    kind: exact
    paper: =Q/Q5
    corrected: negated
    statement: The explicit form of the evolution function $Q_5$.
    evidence: >-
      The printed form equals $+dP_5/dt - \beta(\beta - 1)z^2$, so it conserves nothing under either sign: round
      the orbit it leaves an error of [[printed-Q5-error .0f]]. [[if printed-Q5-error > 1]]
  - {id: printed-Q11, place: Eq. (11), kind: exact, paper: =Q/Q11, corrected: negated,
     statement: 'The explicit form of the evolution function $Q_{11}$.', evidence: &sign 'The printed form is $+dP/dt$, where $Q = -dP/dt$.'}
  - {id: printed-Q13, place: Eq. (12), kind: exact, paper: =Q/Q13, corrected: negated,
     statement: 'The explicit form of the evolution function $Q_{13}$.', evidence: *sign}
  - {id: degree, place: Sec. III B, kind: exact, paper: 4, statement: Highest degree of any evolution function $Q$.}
  - {id: signed-count, place: Sec. IV B, kind: exact, paper: 192, statement: Number of ansätze when each component has its own sign.}
  - {id: earlier-class, place: Sec. IV B, kind: exact, paper: I, statement: Class of the author's earlier invariant.}
  - {id: earlier-nearest, place: Sec. IV B, kind: exact, paper: 5,
     statement: The $K_n$ that corresponds most closely to the author's earlier invariant.,
     evidence: 'The paper does not say by what measure. Its own reason is the class, and $K_5$ stands for class I throughout.'}
  - {id: equivariance, place: Sec. VI A, kind: exact, paper: yes,
     statement: 'The flow is symmetric under $(x, y) \to (-x, -y)$.'}
  - {id: foci, place: Sec. VI A, kind: exact, paper: yes,
     statement: 'The foci lie at $x = y = \pm\sqrt{\beta(\rho - 1)}$, $z = \rho - 1$.'}
  - {id: parity-P5-P11, place: Sec. VI B, kind: exact, rows: [$P_5$, '$P_{11}$'], paper: [even, even],
     statement: 'Parity of $P_5$ and $P_{11}$ under $(x, y) \to (-x, -y)$.'}
  - {id: parity-P13, place: Sec. VI B, kind: exact, paper: mixed, statement: 'Parity of $P_{13}$ under $(x, y) \to (-x, -y)$.',
     evidence: 'Every term of the printed $P_{13}$ has even degree in $x$ and $y$. So the whole Triad is even.'}
  - {id: parity-factors, place: Sec. VI B, kind: exact, rows: *classes, paper: [odd, odd, even],
     statement: 'Parity of the factor $p$ of each class under $(x, y) \to (-x, -y)$.'}

null-class:
  - {id: null-orderings, place: Abstract, kind: exact, paper: 6, statement: Number of the 24 orderings that give no invariant.}
  - {id: schwarz-null, place: Sec. III D, kind: exact, paper: 6, statement: Null orderings that fail the Schwarz test.}
  - id: schwarz-selects
    place: Sec. III D
    kind: rounded
    formalised: 18
    other_marks: [10..18]
    choices: ['which pairs of slots the test is run on: those without $du/dt$, or those with it, as in the printed proof',
              'how many of the 18 must pass: all, or most']
    control: {true_case: 'A uniform flow, for which every ordering is a gradient.'}
    statement: Valid orderings that pass the Schwarz test, as they must if it is what singles out the null class.
    evidence: >-
      On the pairs without $du/dt$, all 24 orderings fail the test. The six are null because the slot of $u$ holds $du/dt$
      itself, which leaves no $p$. [[if schwarz-selects = 0]] [[if schwarz-null = 6]]
  - id: null-is-specific
    place: Sec. VIII C
    kind: bound
    formalised: '> 0'
    other_marks: ['> 5']
    choices: ["the flow without Lorenz's structure: a general quadratic one, Rössler's, or three uncoupled decays",
              'how many of the six it must allow: any, or all']
    control: {true_case: "Lorenz's flow with $dz/dt$ set to 0, which does forbid orderings that other flows allow."}
    statement: The null class is a property of Lorenz's equations (its orderings that are valid for another flow).
    evidence: >-
      A quadratic flow with 30 free coefficients has the same six, as they come from the rule and not from the flow.
      [[if null-for-general-flow = 6]]

conservation:
  - {id: conserved, place: Sec. III B, kind: exact, paper: 18, choices: [], by_construction: 'we define $Q$ as $-dP/dt$, as the paper does',
     statement: 'Invariants with $dK/dt = 0$, for both $u$ and $v = p\,u$.'}

fingerprints:
  - id: three-independent
    place: Sec. IV A
    kind: exact
    paper: 3
    choices: ['what is independent: the $P$ as functions, or as vectors, since the paper also says that they span three dimensions']
    statement: Number of independent invariants among the 18.
    evidence: >-
      As functions of three coordinates, no more than three $P$ can be independent. The $P$ span
      [[three-independent/linear span of the P d]] dimensions. If each $v$ were free, which the paper rules out,
      [[rank-with-free-memories/Jacobian of the K d]] of the $K$ would be independent.
  - {id: triad-independent, place: Sec. IV A, kind: exact, paper: 3,
     statement: 'Rank of the Jacobian of the Triad $P_5$, $P_{11}$, $P_{13}$.'}

noise-mechanism:
  - {id: P5-term, place: Sec. VII C, kind: exact, paper: (x*(rho - z) - y)^2/2, corrected: y^2/2,
     statement: 'The term of $P_5$ that is blamed for its fragility, printed as $(dy/dt)^2/2$.',
     evidence: 'Table I has $y^2/2$, which $P_{13}$ contains too.'}

reset:
  - {id: memoryless-signal, place: Sec. VIII H, kind: exact, paper: yes,
     by_construction: '$Q$ is derived from a polynomial in $x$, $y$ and $z$',
     statement: Every evolution function $Q$ depends on the present state alone.}
