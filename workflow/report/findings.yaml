# Our answers to the paper's open questions. Each [[path format]] is a number that claims/measures/findings.py
# takes from the stored results. The words were written for the settings of config/config.yaml.

findings:
  - title: The signed ansätze
    tables: [signed_family]
    text:
      - >-
        With an independent sign on each component there are [[signed/ansatze d]] ansätze. Of these [[signed/valid d]] are
        valid and [[signed/null d]] are null, and SymPy proves conservation for [[signed/conserved d]]. They give only
        [[signed/distinct d]] polynomials up to sign, because the signs in the slot of $u$ and on $du/dt$ never reach $P$.
      - >-
        Each $P$ is the sum or the difference of two primitives. The paper has the sums, and the differences add
        nothing to their span of [[signed/span d]] dimensions. The ansatz of the author's earlier work is number
        [[signed/earlier d]], in class I: it has the ordering of $K_6$, with one primitive negated.

  - title: Other systems
    tables: [systems]
    text:
      - >-
        The split into 18 and 6 is not special to Lorenz. It appears in [[flows/2 d]] of the [[flows/1 d]] flows tried, among them a
        quadratic flow whose coefficients are all free. An ordering is null when $du/dt$ falls in the slot of $u$,
        which happens in $3! = 6$ ways whatever the flow is. Only a component that is identically zero adds more.

  - title: Other sensors
    figures: [sensors]
    tables: [sensors]
    text:
      - >-
        The class does not matter, and the parity does. Among the 18 $Q$, no score differs between the classes
        (Kruskal–Wallis, least $p$ = [[least-p-by-class .2f]] in five tests), while the detection errors differ between parities
        ($p$ = [[p/parity/1 .3f]]). All [[pure/1 d]] sensors that are even or odd, [[pure/2 d]] of them random polynomials, misjudge
        at most [[pure/3 .0f]] of [[loops d]] held-out loops, so their order in the table means little. Those of mixed parity
        misjudge [[mixed-errors/1 .2f]] to [[mixed-errors/2 .0f]] %, since one threshold cannot suit both lobes.
      - >-
        The attractor is nearly a sheet, so the size of a loop decides what follows it, and any peak measures that
        size. The maximum of $z$ warns [[lead/z .2f]] ahead, $\Delta S$ [[lead/Q13-Q5 .2f]] and $|Q_{13}|$ [[lead/Q13 .2f]]. Once
        each $P$ is scaled to unit variance, the ratio of diffusivities $D_5/D_{13}$ is [[relative-diffusivity .1f]].

  - title: The latency law
    figures: [latency]
    text:
      - >-
        The logarithmic law $\Delta t = t_0 - c\ln(A - A^*)$ predicts held-out events better at [[log-wins/1 d]] of
        [[log-wins/2 d]] points. Its error is [[law-errors/3/1 .4f]] to [[law-errors/3/2 .4f]], against [[law-errors/2/1 .4f]] to
        [[law-errors/2/2 .4f]] for the best shifted power law. Both have three parameters.
      - >-
        For the paper's direct events the slope does not tend to $1/\lambda_u$. The sign of $x$ changes when the
        unstable component overtakes the strong stable one, which gives $1/(\lambda_u - \lambda_s)$. Runs launched
        [[nearest-offset .0e]] from the cusp have [[slope-over-limit/fast/1 .2f]] to [[slope-over-limit/fast/2 .2f]] times that slope.
        It is the slow events, which must leave the origin and go round once more, whose slope tends to $1/\lambda_u$
        ([[slope-over-limit/slow/1 .3f]] to [[slope-over-limit/slow/2 .3f]] times it). The fitted $c$ is an average over
        ordinary loops, at [[fitted-slope/1 .2f]] to [[fitted-slope/2 .2f]] of $1/\lambda_u$.
      - >-
        Put through the paper's fit, the logarithmic law yields the trends of $n(\beta, \rho, \sigma)$ (correlation
        [[n-correlation .3f]] over the sweep), with values [[n-shortfall/1 .0f]] to [[n-shortfall/2 .0f]] % too low. So $n$ mostly
        describes how a power imitates a logarithm over the range of amplitudes, and is not a critical exponent.

  - title: The gap
    figures: [passage]
    text:
      - >-
        The gap is one loop round a focus. Of the slow events, [[one-more-loop .1f]] % are spikes of the loop just before the
        one that switches. Over the grid, the plain width is [[width-over-focus/plain .2f]] ± [[width-over-focus-spread/plain .2f]]
        periods of the oscillation about a focus, and the closest width is [[width-over-focus/closest .2f]] ±
        [[width-over-focus-spread/closest .2f]].
      - >-
        Slow events do come somewhat nearer the origin: the median distance is [[median-approach/2 .1f]], against
        [[median-approach/1 .1f]] for fast ones. But a slow event is the nearer of a random pair only [[slow-is-nearer .0f]] % of the
        time, though it passes twice. The paper's sorting by capture at the origin would need nearly 100 %.
      - >-
        Nor is the gap forbidden. It holds [[gap-events d]] fast events of the canonical ensemble, in an exponential tail
        of rate [[tail-rate/1 .1f]] ± [[tail-rate/2 .1f]]. Runs launched past the saddle predict [[predicted-rate/2 .1f]] at that depth,
        on the way to $\lambda_u - \lambda_s$ = [[predicted-rate/3 .1f]]; $\lambda_u$ alone would give [[predicted-rate/1 .1f]].

  - title: Noise and the itinerary
    figures: [itinerary]
    text:
      - >-
        No noise is small enough to keep the itinerary. Its median life grows by [[survival/1 .2f]] for each unit of
        $\ln(1/\varepsilon)$, against $1/\lambda_1$ = [[survival/2 .2f]], and exceeds $\ln(1/\varepsilon)/\lambda_1$ by about
        [[survival/3 .0f]]. At $\varepsilon$ = [[noisiest-survival/1 g]] it is [[noisiest-survival/2 .1f]] time units. We find $\lambda_1$ =
        [[lyapunov/1 .4f]] ± [[lyapunov/2 .4f]]; Sprott's value for the canonical point is [[lyapunov/3 .4f]].

  - title: Periodic orbits as a test bed
    figures: [gallery]
    tables: [orbits]
    text:
      - >-
        The catalogue has [[orbits/1 d]] orbits of up to [[orbits/2 d]] letters; [[orbits/3 d]] words have none. On all of them
        $\oint Q\,dt = 0$ for all 18 invariants, to a relative [[closure .0e]]. Of the [[mirrors/2 d]] orbits with a distinct
        mirror image, [[mirrors/1 d]] share their fingerprint with it; any other two differ by at least [[nearest-fingerprint .0e]]
        of the largest constant. Of the [[resets/1 d]] orbits with several resets, [[resets/2 d]] have the same $P$ at each.

  - title: Warning from sampled, noisy data
    figures: [skill]
    text:
      - >-
        On a clean run sampled at 0.01, with [[switches d]] switches, the causal detector warns of [[clean/warned .2f]] %, with
        [[clean/false_alarms .2f]] % false alarms, a mean lead of [[clean/lead_time .2f]] and a timing error of
        [[clean/timing_error .4f]]. Under measurement noise of [[noisy/noise/1 g]] it warns of [[noisy/warned/1 .1f]] %, with
        [[noisy/false_alarms/1 .1f]] % false alarms; the Kalman filter brings that back to [[noisy/warned/2 .1f]] % and
        [[noisy/false_alarms/2 .1f]] %. The four sensors differ little.
