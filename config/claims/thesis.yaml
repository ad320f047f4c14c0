chosen-polynomials:
  - id: signature-of-classes
    place: Sec. VIII C
    kind: bound
    formalised: '> 80'
    other_marks: &most ['> 50']
    choices:
      - &contrast 'the ratio of kurtoses that counts in chaos: at least 90 % of that of $Q_{13}$ to $Q_5$, or any above 1.1'
      - &pairs 'the share of pairs that is needed: 80 %, or half'
    control:
      true_case: Class III is six near copies of $P_{13}$, and class I six of $P_5$. Each has 1 % of a random $P$ added.
      broken_case: Both classes are near copies of $P_5$.
    statement: >-
      The signature depends on the class: class III has the higher kurtosis in chaos, and that of class I, within 10 %, below it
      (share of the 36 pairs, %).
  - id: signature-beyond-random
    place: Sec. VIII C
    kind: bound
    formalised: '> 80'
    other_marks: *most
    choices:
      - &family 'what an arbitrary $P$ is: cubic or quadratic, with any terms or only even ones, like the Triad'
      - *contrast
      - 'which of the two must have the higher kurtosis: either, or the first drawn'
      - *pairs
    control:
      true_case: Each pair is two near copies of $P_5$, with 1 % of a random $P$ added to each.
      broken_case: Each pair is a near copy of $P_{13}$ and one of $P_5$, with 1 % of a random $P$ added to each.
    statement: Two random $P$ do not show that signature (share of the pairs that lack it, %).
    evidence: >-
      In our four families, [[random-signature/either order/least .0f]] to [[random-signature/either order/greatest .0f]] % of the
      pairs show about the paper's contrast or more, in one order or the other.
  - id: burstier-than-random
    place: Sec. VIII C
    kind: bound
    formalised: '> 80'
    other_marks: *most
    choices: [*family, 'the share of them that must have less: 80 %, or half']
    control:
      true_case: The rivals are near copies of $P_5$, whose $Q$ has half the kurtosis of $Q_{13}$ in Table III.
      broken_case: $Q_5$ takes the place of $Q_{13}$, and the rivals are near copies of $P_{13}$.
    statement: $Q_{13}$ has a higher kurtosis than the $Q$ of a random $P$ (share of those with a lower one, %).
    note: Of [[random-sensors d]] random $P$, [[random-burstier d]] have a higher one. It does not decide the conclusion, since it is of one signal and not of its class.
  - id: surer-than-random
    place: Sec. VIII C
    kind: bound
    formalised: '> 80'
    other_marks: *most
    choices:
      - &detector "the paper's signal: $Q_{13}$ or $\\Delta S$"
      - &rule 'the rule: one threshold on the magnitude, as in the paper, or one for each lobe'
      - *family
      - &share 'the share of them that must do worse: 80 %, or half'
    control: &blind
      true_case: Each rival watches another run, so that it can know nothing of this one's switches.
      broken_case: The paper's signal watches another run, so that it can know nothing of this one's switches.
    statement: The paper's signal is more accurate than the $Q$ of a random $P$ (share of those that misjudge over 1 % more loops, %).
    evidence: >-
      Of [[random-sensors d]] random $P$, [[random-working/one threshold .0f]] % misjudge under 1 % of loops with one threshold,
      and [[random-working/a threshold for each lobe .0f]] % with one for each lobe.
  - id: surer-than-plainest
    place: Sec. VIII C
    kind: bound
    formalised: '> 1'
    other_marks: &slightly ['> 0.1']
    choices: &accuracy
      - &signal "the paper's signal: $Q_{13}$, $\\Delta S$, or whichever of the 18 does best"
      - *rule
      - 'the excess of errors that counts: 1 or 0.1 percentage points'
    control: *blind
    statement: It is more accurate than the $Q$ of $P = x$, $y$, $z$ or $xy$ (excess of the best one's errors, in percentage points).
  - id: surer-than-z
    place: Sec. VIII C
    kind: bound
    formalised: '> 1'
    other_marks: *slightly
    choices: *accuracy
    control: *blind
    statement: It is more accurate than the maximum of $z$, which needs no invariant (excess of that rule's errors, in percentage points).
  - id: timelier-than-random
    place: Sec. VIII C
    kind: bound
    formalised: '> 80'
    other_marks: *most
    choices: [*detector, *rule, *family, *share]
    control:
      true_case: Each rival's heights are exchanged among the loops that switch, so that it still tells whether, but not when.
      broken_case: The same is done to the paper's signal instead.
    statement: >-
      Its height tells the latency better than that of the $Q$ of a random $P$ (share of those that explain over 5 % less of its
      variance, %).
    evidence: >-
      The height of $\Delta S$ explains [[contest-timing/Q13-Q5 .1f]] % of that variance, and that of the $Q$ of $P = z$
      [[contest-timing/P = z .1f]] %. With a law for each lobe, the median random $P$ explains [[random-timing .1f]] %.
  - id: earlier-than-random
    place: Sec. VIII C
    kind: bound
    formalised: '> 80'
    other_marks: *most
    choices: [*detector, *rule, *family, &summary 'the lead: its mean or its median', *share]
    control: &stand_ins
      true_case: The minimum of $z$, with which a loop begins, takes the place of the paper's signal.
      broken_case: The fastest fall of $z$, which comes after its maximum, takes the place of the paper's signal.
    statement: It warns earlier than the $Q$ of a random $P$ (share of the accurate ones that warn over 0.01 later, %).
    evidence: >-
      The median random $P$ gives a lead of [[random-lead/median .2f]] and the best [[random-lead/greatest .2f]], against
      [[contest-lead/Q13 .2f]] for $Q_{13}$ and [[contest-lead/Q13-Q5 .2f]] for $\Delta S$. Of the [[random-sensors d]],
      [[random-earlier/Q13 d]] are earlier than $Q_{13}$, and [[random-earlier/Q13-Q5 d]] than $\Delta S$.
  - id: earlier-than-plainest
    place: Sec. VIII C
    kind: bound
    formalised: '> 0.01'
    other_marks: &at_all ['> 0']
    choices: &lead [*signal, *rule, *summary, 'the gain that counts: 0.01, or any']
    control: *stand_ins
    statement: It warns earlier than the $Q$ of $P = x$, $y$, $z$ or $xy$ (its lead less that of the earliest).
    evidence: >-
      $Q_{13}$ is ahead of three of the four, whose leads are [[contest-lead/P = x .2f]], [[contest-lead/P = y .2f]] and
      [[contest-lead/P = xy .2f]]. But $P = z$, whose $Q$ is $-dz/dt$, gives [[contest-lead/P = z .2f]] against its [[contest-lead/Q13 .2f]].
      The best of the 18 gives [[chosen-lead/greatest .2f]].
  - id: earlier-than-z
    place: Sec. VIII C
    kind: bound
    formalised: '> 0.01'
    other_marks: *at_all
    choices: *lead
    control: *stand_ins
    statement: It warns earlier than the maximum of $z$ (difference of their leads).
    evidence: >-
      The leads are [[contest-lead/Q13 .3f]] for $Q_{13}$, [[contest-lead/Q13-Q5 .3f]] for $\Delta S$, and [[contest-lead/max z .3f]]
      for the maximum.
    note: >-
      Of the random $P$, [[random-before-z .0f]] % are ahead of the maximum too. The minimum of $z$ before it gives a lead of
      [[contest-lead/preceding min z .2f]], and the maximum before that [[contest-lead/preceding max z .2f]].
