# The report's section on the atlas. Each [[path format]] is a number from orbits/atlas/measures.py.

findings:
  - title: An atlas of proved orbits
    figures: [atlas]
    text:
      - >-
        There are [[proofs/words ,d]] words of 2 to [[proofs/length d]] letters, and for [[proofs/proved ,d]] of them we prove that a
        periodic orbit has that itinerary. That is one orbit for each word: the proof does not exclude a second one with the same word.
        Every truncation and rounding error is bounded; docs/atlas-proof.md has the theorem. At Lorenz's own parameters Viswanath computed
        such orbits up to 20 letters. Short ones were proved before us by Galias and Tucker, and by Barrio, Dena and Tucker.
      - >-
        [[if proofs/hyperbolic > 0]] [[proofs/hyperbolic ,d]] are proved to be hyperbolic: one Floquet multiplier lies outside the unit
        circle, and one inside. The widest enclosure of a period is [[proofs/widest-period .1e]], that of an unstable multiplier is
        [[proofs/widest-multiplier .1e]] of its size, and the largest bound on the error of a point is [[proofs/widest-point .1e]].
      - >-
        [[if fingerprints/determinant-size > 0]] [[if fingerprints/least > fingerprints/resolution]] [[if fingerprints/least-shrinks > 1]]
        That the Triad's fingerprints tell these orbits apart, up to mirror images, is no finding, as it cannot fail. On the section
        the Triad is an invertible affine function of $x^2$, $xy$ and $y^2$, so a fingerprint is the crossing point in other
        coordinates, and distinct orbits never share a point. What can be measured is the precision that it takes.
        Among [[fingerprints/pairs ,d]] fingerprints the closest two differ by [[fingerprints/least .1e]] of the largest
        constant, at a resolution of [[fingerprints/resolution .0e]]. Each further letter divides the least distance by about
        [[fingerprints/least-shrinks .1f]], and the median distance by [[fingerprints/typical-shrinks .1f]].
      - >-
        [[if proofs/proved = proofs/words]] [[if cycles/most-uncertain < 0.01]]
        The orbits alone, with no random run, give $\lambda_1$ = [[cycles/lyapunov/value ± cycles/lyapunov/uncertainty]] and a
        switching rate of [[cycles/switching_rate/value ± cycles/switching_rate/uncertainty]]. For Table III they give
        $Q_5$ a skewness of [[cycles/skewness_Q5/value ± cycles/skewness_Q5/uncertainty]] and a kurtosis of
        [[cycles/kurtosis_Q5/value ± cycles/kurtosis_Q5/uncertainty]], and $Q_{13}$
        [[cycles/skewness_Q13/value ± cycles/skewness_Q13/uncertainty]] and
        [[cycles/kurtosis_Q13/value ± cycles/kurtosis_Q13/uncertainty]]. These are not proved: each uncertainty is the
        range over the last [[cycles/last-lengths d]] lengths. Convergence is slow, since long stays on a lobe are only weakly
        unstable, and need long words. As no run leaves the attractor, the expansion's determinant should be 0. This sum rule stands at
        [[cycles/sum-rule .0e]].
      - >-
        [[if proofs/proved = proofs/words]] [[if cycles/most-uncertain < 0.01]] [[if cycles/farthest-apart < 3]]
        The random runs agree. They give $\lambda_1$ = [[cycles/lyapunov/runs ± cycles/lyapunov/runs-error]] and a switching rate of
        [[cycles/switching_rate/runs ± cycles/switching_rate/runs-error]], and none of the six averages lies more than
        [[cycles/farthest-apart .1f]] combined errors from its ensemble.
