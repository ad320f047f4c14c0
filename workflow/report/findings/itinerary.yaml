# Each [[path format]] is a number of extensions/itinerary/measures.py. verdicts/prose.py has the notation.

findings:
  - title: Noise and the itinerary
    figures: [itinerary]
    text:
      - >-
        At every level of noise that we tried, most paths lose the itinerary, their sequence of lobes. [[if most-outlasted < 50]]
        Its median life grows by [[slope .2f]] for each unit of $\ln(1/\varepsilon)$, against $1/\lambda_1$ =
        [[lyapunov-time .2f]], and exceeds $\ln(1/\varepsilon)/\lambda_1$ by about [[offset .0f]]. At $\varepsilon$ =
        [[largest-noise g]] it is [[shortest-life .1f]] time units. We find $\lambda_1$ = [[lyapunov .4f]] ±
        [[lyapunov-error .4f]]; Sprott's value at Lorenz's own parameters is [[published-lyapunov .4f]].
