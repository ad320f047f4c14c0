# The first screen of the report and of the README. verdicts/prose.py has the notation for numbers.

paper: >-
  The chaotic Lorenz attractor obeys 18 exact conservation laws, in three classes. The third
  class gives signals that spike just before the trajectory switches from one wing, or lobe, to the other: the taller
  the spike, the sooner the switch. That class is a thousand times more robust to noise than the first. Some waits
  almost never occur, and that gap has a constant width.

# Each point is withheld unless the conclusions and claims that it rests on have these standings and verdicts.
found:
  - lead: The laws hold, but any polynomial would give one.
    text: All 18 exist. Each adds to a polynomial $P$ a memory of all that $P$ has lost. That sum $K$ is conserved for any $P$, as the paper grants.
    link: conservation
    standings: {family: holds, conservation: holds}
  - lead: The warning works.
    text: >-
      Spikes of the signal $Q_{13}$ mark [[sensitivity .1f]] % of the switches. But [[false-positives .0f]] % of those spikes are false; the
      printed 0.3 % needs a higher threshold. The height of $\Delta S = Q_{13} - Q_5$ predicts the wait. [[if first-clean-k > 2.25]] [[if first-clean-k < 3]]
    link: spikes
    standings: {latency-law: holds}
    verdicts: {sensitivity: reproduced, false-positives: not reproduced}
  - lead: As warnings, the chosen polynomials add little.
    text: >-
      $P = z$ foretells the switches as accurately, and so does a random $P$, given a threshold for each lobe. Of
      [[random-sensors d]] random $P$, [[random-earlier/Q13-Q5 d]] warn earlier than $\Delta S$, which leads by
      [[contest-lead/Q13-Q5 .2f]] time units, and [[random-earlier/Q13 d]] earlier than $Q_{13}$, which leads by
      [[contest-lead/Q13 .2f]]. The preceding minimum of $z$ leads by [[contest-lead/preceding min z .2f]].
      [[if random-working/a threshold for each lobe > 90]] [[if contest-errors/preceding min z/one threshold < 1]]
    link: chosen-polynomials
    verdicts: {surer-than-plainest: not reproduced}
  - lead: The third class is not special in the ways claimed.
    text: >-
      $Q_5$, of the first class, catches [[control-sensitivity .1f]] % too. Under noise, with fine time steps, the two
      differ by a factor of [[ito-ratio .0f]], against the printed 836. [[if control-sensitivity > 90]] [[if ito-ratio < 100]]
    link: only-class-III
    standings: {only-class-III: fails, robustness: fails}
  - lead: The gap is there, but its width is not constant.
    text: >-
      Well above the onset of chaos it varies with the parameters by [[least-far-variation .1f]] % under our kindest reading of the text, and by
      [[gap-invariant .0f]] % under the plainest, against the printed 3.3 %.
    link: gap-width
    standings: {gap: holds in part, gap-width: fails}
    verdicts: {gap-invariant: not reproduced}
