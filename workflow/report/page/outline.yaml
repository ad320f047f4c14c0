# The order of the report's sections. Results are in config/conclusions.yaml.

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
