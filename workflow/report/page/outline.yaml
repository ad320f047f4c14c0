# The report's first screen, and the order of its sections. Results are in config/conclusions.yaml.

paper: >-
  The Lorenz attractor, the textbook picture of chaos, obeys 18 exact conservation laws, in three classes. The third
  class gives a signal that spikes just before the trajectory switches from one wing, or lobe, to the other. The taller
  the spike, the sooner the switch. That class is said to be a thousand times more robust to noise than the first, and
  the waiting times to have a gap of constant width.

# Each point is withheld unless the conclusions and claims that it rests on have these standings and verdicts.
found:
  - lead: The laws hold, but any polynomial would give one.
    text: All 18 exist. Each adds a memory to a polynomial $P$, and the sum $K$ is conserved for any $P$, as the paper grants.
    link: conservation
    standings: {family: holds, conservation: holds}
  - lead: The warning works.
    text: >-
      Spikes announce nearly every switch, and their height predicts when. We find more false alarms than are printed,
      and a power law whose exponent depends on how it is fitted.
    link: spikes
    standings: {exponent: undecided, latency-law: holds}
    verdicts: {sensitivity: reproduced, false-positives: not reproduced}
  - lead: The chosen polynomials add little.
    text: >-
      Plain choices such as $P = z$ foretell the switches as accurately, and so does a random $P$, given a threshold for each
      lobe. The paper's main signal does warn earlier than most of these, though not earlier than $P = z$.
    link: chosen-polynomials
    standings: {chosen-polynomials: fails}
    verdicts: {surer-than-z: not reproduced, earlier-than-z: depends on reading}
  - lead: The third class is not special in the ways claimed.
    text: The first class warns too, and under noise the two differ far less than a thousandfold.
    link: only-class-III
    standings: {only-class-III: fails, robustness: fails}
  - lead: The gap is there, but its width is not constant.
    text: It changes with the parameters, under each of our readings of the paper's text.
    link: gap-width
    standings: {gap: holds in part, gap-width: fails}
    verdicts: {gap-invariant: not reproduced}

# Every conclusion, with a short title.
topics:
  - title: The invariants
    introduction: >-
      The paper applies its rule to each of the 24 orderings of four coordinates, and tests the invariants on periodic
      orbits, the closed paths inside the attractor. Its Triad is $K_5$, $K_{11}$ and $K_{13}$, one from each class.
    conclusions:
      family: Eighteen invariants
      null-class: The six orderings that give none
      conservation: Conservation
      fingerprints: Labels for periodic orbits
  - title: Spikes and the three classes
    introduction: >-
      The paper compares $Q_{13}$, of class III, with $Q_5$, of class I, and draws conclusions about their classes. We test
      that pair, and then all 18. A signal is intermittent if it comes in rare bursts, which a high kurtosis shows.
    conclusions:
      spikes: Spikes announce the switches
      intermittency: Intermittency
      only-class-III: Which classes sense a switch
      mechanism: Why the signal spikes
      chosen-polynomials: What the chosen polynomials add
  - title: The time to the switch
    introduction: >-
      Here the signal is $\Delta S = Q_{13} - Q_5$. The paper fits the law $\Delta t = t_{\min} + C A^{-n}$ to the latency
      $\Delta t$ after a spike of amplitude $A$. Our plain fit is the most direct reading of its text. The one called
      closest was chosen for its agreement with the paper.
    conclusions:
      latency-law: The latency law
      exponent: Its exponent
      trends: How the exponent moves
  - title: The gap
    introduction: >-
      A switch comes either soon after a spike or much later, and seldom in between. The paper measures that gap over a
      grid of parameters, but does not say how it finds the edges.
    conclusions:
      branches: Fast and slow events
      gap: A gap between them
      shilnikov: What causes the gap
      gap-width: The width of the gap
  - title: Noise and convection
    introduction: >-
      When noise is added to the equations, each $K$ wanders. Its diffusivity $D$ is the rate at which its variance grows,
      so a smaller $D$ is more robust. Lorenz's equations are a model of convection, in which $xy$ carries the heat.
    conclusions:
      robustness: Robustness to noise
      noise-mechanism: Where the error arises
      reset: Resetting the memory
      heat-flux: The heat flux
