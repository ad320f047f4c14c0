robustness:
  - id: diffusivity-ratio
    family: noise
    place: Sec. VII C
    kind: about
    paper: 836
    headline: Class III is a thousand times more robust to noise
    statement: The ratio of diffusivities $D_5/D_{13}$ under noise.
    evidence: &ito >-
      Itô's formula, $D = \varepsilon^2\langle(\nabla P)^2\rangle$, gives [[ito-ratio .1f]], and the finest step
      [[diffusivity-ratio/step 0.0001 .1f]]. A coarse step inflates the ratio by its own error.
      [[if diffusivity-ratio/step 0.005 > ito-ratio]]
  - id: far-sturdier
    family: noise
    place: Abstract
    kind: bound
    formalised: '> 100'
    other_marks: ['> 300']
    choices: ['the step of the scheme, from 0.0001 to 0.01', 'the factor that passes for a thousand: 100 or 300']
    control: {true_case: 'The same noisy simulation, with $P_5 \cos 5z$ in place of $P_5$. It is no larger, but far steeper, and so truly fragile.'}
    evidence: *ito
    statement: $K_{13}$ diffuses more slowly than $K_5$ by about three orders of magnitude (their ratio).
  - id: diffusivity-K5
    family: noise
    place: Eq. (26)
    kind: about
    paper: =diffusivities/K5
    statement: Diffusivity of $K_5$ under noise of $\varepsilon = 0.1$.
    evidence: >-
      Itô's formula gives [[ito/K5 .0f]]. A step of [[coarsest-step g]] alone, with no noise at all, gives [[noiseless-diffusivity .2g]].
  - id: diffusivity-K13
    family: noise
    place: Eq. (27)
    kind: about
    paper: =diffusivities/K13
    statement: Diffusivity of $K_{13}$ under noise of $\varepsilon = 0.1$.
    evidence: >-
      Itô's formula gives [[ito/K13 .0f]]. Coarse steps give more, as the scheme's own error adds to it.
      [[if diffusivity-K13/step 0.005 > ito/K13]]
  - {id: class-III-sturdier, family: noise, place: Sec. VII C, kind: bound, formalised: '> 1',
     statement: '$K_{13}$ diffuses more slowly than $K_5$ (their ratio).'}

reset:
  - {id: random-walk, place: Sec. VIII H, kind: about, paper: 1.0,
     statement: 'Without the reset, the variance of $K_5$ under noise grows as this power of $t$.'}
  - id: reset-bounds-drift
    place: Sec. VIII H
    kind: bound
    formalised: < 1.5
    other_marks: [< 1.25]
    by_construction: a sum that starts afresh in each cycle is bounded, whether or not anything is conserved
    choices: ['which part of the run is late: its second half, or its last quarter',
              'the growth that passes for none: halfway to that of a random walk, or a quarter of the way']
    control: {broken_case: The same noise without the reset.}
    statement: With the reset, the drift of $K$ is bounded (its variance late in the run over that in the second quarter).
  - id: reset-keeps-K
    place: Sec. VIII E
    kind: bound
    formalised: < 10
    other_marks: [< 50]
    choices: ['which invariant of the Triad', 'the drift that still leaves $K$ meaningful: a tenth of the spread of $P$, or half']
    control: {broken_case: '$K_5$ with the stray term of Eq. (10) in its $Q$, so that nothing is conserved.'}
    statement: With the reset, $K$ stays nearly conserved under noise (its drift within a cycle over the spread of $P$, %).
  - {id: reset-spares-detector, place: Sec. VIII H, kind: exact, paper: yes, by_construction: $v$ never enters the equations of motion,
     statement: The reset of $v$ leaves the precursor $\Delta S$ unchanged.}
  - {id: reset-sum, place: Sec. VIII H, kind: exact, paper: yes,
     statement: The integrals of $Q$ between resets sum to zero round a periodic orbit.}
  - id: reset-equal
    place: Sec. VIII H
    kind: exact
    paper: yes
    statement: On a periodic orbit, $P$ is the same at every reset.
    evidence: >-
      It holds trivially where there is one reset. On each of the [[orbits-with-several-resets d]] catalogued orbits with
      more, the values differ by at least [[least-reset-spread .0f]] % of their size.
  - {id: section-catches, place: Sec. VIII H, kind: rounded, formalised: 100,
     statement: 'Share of the lobe switches that the section $x = 0$, $dx/dt > 0$ catches (%).',
     evidence: It catches those from left to right. The protocol does not need the others.}
