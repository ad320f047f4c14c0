shilnikov:
  - id: gap-needs-the-origin
    place: Sec. VII F
    kind: bound
    formalised: < 50
    other_marks: [< 20, < 80]
    choices:
      - 'what "near" means, which the paper does not say: within 5, 10, 15 or 20, where the foci are at 30'
      - 'how long an event is followed: until its switch, or until the loop after it'
      - &events 'what an event is, and its threshold: excursions or peaks, at each threshold that leaves 1 % of slow events, the paper''s 2.25 among them'
      - "the share of the events that a gap may hold: the paper's 1 %, or its 0.2 %"
      - 'how much of the gap may be left: a fifth, half or four fifths'
    control:
      true_case: &captured The same events, on made-up paths on which the slow ones, and only they, wait out their delay at the origin.
      broken_case: The same events, on made-up paths of which every other one touches the origin, whether fast or slow.
    statement: 'Without the events that pass near the origin there is no gap (its width among the others, as a share of that among all, %).'
    evidence: >-
      The gap stays as long as enough slow events are left. It goes when the ball takes in nearly all of them.
      [[if origin/within 5/gap-left/least > 80]] [[if origin/within 20/gap-left/most < 20]]
      [[if origin/within 20/stay-outside/slow/until the switch < 1]]
    note: It does not decide the conclusion, since to remove one population ends any gap, whatever its cause.
  - id: delay-at-the-origin
    place: Sec. VII F
    kind: bound
    formalised: '> 50'
    other_marks: ['> 90']
    choices:
      - 'the radius of the neighbourhood, which the paper does not give: each of 5, 10, 15 and 20 that most ordinary loops stay outside'
      - *events
      - 'the share of the delay that must be spent there: half, or 90 %'
    control:
      true_case: *captured
      broken_case: The same events and paths, but the slow ones wait out their delay on ordinary loops round a focus.
    statement: 'The delay of slow events is spent near the origin (share of it, %).'
    evidence: >-
      We call an event slow if a further loop comes before its switch. For [[one-more-loop .0f]] % of the plain ones it is just one.
      [[if one-more-loop > 50]] Within 15 of the origin they spend [[origin/within 15/delay/least .0f]] to
      [[origin/within 15/delay/most .0f]] % of their delay. That is far more than on ordinary
      loops, which neither switch nor come just before one that does. [[if origin/within 15/ordinary-delay < 5]]
      [[if origin/within 15/delay/least > 10]]
      Within 20 it is [[origin/within 20/delay/least .0f]] to [[origin/within 20/delay/most .0f]] %, against
      [[origin/within 20/ordinary-delay .0f]] % on ordinary loops. But [[origin/within 20/ordinary-entering .0f]] % of those enter
      that ball, so we do not count it as a neighbourhood of the origin. [[if origin/within 20/ordinary-entering > 50]] If we did, the
      claim would depend on the reading. [[if origin/within 20/delay/most > 50]]
  - id: slow-pass-the-origin
    place: Sec. VII F
    kind: bound
    formalised: '> 80'
    other_marks: ['> 67']
    choices: [*events, 'the share of the pairs: 80 %, or two thirds, since chance alone gives half']
    control:
      true_case: *captured
      broken_case: The same events, each with its own duration, on unrelated stretches of the same runs.
    statement: 'The origin sorts: in their first loop, slow events pass nearer to it than fast ones (share of the pairs, %).'
    evidence: >-
      It is plainest at high thresholds. With our plain events it meets only the lower mark.
      [[if slow-pass-the-origin/excursions, k 2.25 > 80]] [[if slow-pass-the-origin < 80]] [[if slow-pass-the-origin > 67]]
      Followed until their switch, the slow ones come nearer in
      [[nearer-on-whole-path/until the switch .1f]] % of the pairs, but their paths are then much longer than the fast ones'.
  - id: gap-vanishes-below-one
    place: Sec. VII F
    kind: bound
    formalised: < 0.35
    other_marks: [< 0.2]
    choices:
      - 'how the flow is changed, which the paper does not say: weaker contraction, faster escape, or less friction'
      - 'the radius at which the change has faded to nothing: 5, 10, 15 or 20'
      - 'the saddle index: 0.25, 0.5 or 0.9'
      - 'what an event is, its threshold, the form of $\Delta S$, and how empty a gap is: each flow is given its kindest'
      - 'how narrow a gap has vanished: under the printed 0.35, from 0.45 to 0.80, or under 0.2'
    control:
      true_case: The same flows, with the spikes of one run timed against the switches of another.
      broken_case: Lorenz's own flow, by the same integrator.
    statement: 'The gap vanishes in a flow that is changed near the origin so that $\nu < 1$ (its least width under any reading).'
    note: >-
      The kindest reading gives [[modified-flows/largest/least-width .3f]], at radius 20. That is so near the mark of 0.35 that
      the verdict is a matter of chance, and can change with the seed. [[if modified-flows/largest/least-width > 0.33]]
      [[if modified-flows/largest/least-width < 0.37]] Up to radius 15 the width is at least
      [[modified-flows/small/least-width .2f]], and in Lorenz's flow at least [[unmodified-width/least .2f]].
      [[if modified-flows/small/least-width > 0.37]] [[if unmodified-width/least > 0.35]] At radius 25, which we do not count as near
      the origin, it is under the mark in [[modified-flows/wider/vanished d]] of [[modified-flows/wider/flows d]] flows, and as low as
      [[modified-flows/wider/least-width .2f]]. To the paper's credit, twin flows whose $\nu$ is raised by the same factor keep at least
      [[modified-flows/largest/least-width-of-twins .2f]] at radius 20, and [[modified-flows/wider/least-width-of-twins .2f]] at 25.
      [[if modified-flows/largest/least-width-of-twins > 0.37]] [[if modified-flows/wider/least-width-of-twins > 0.37]]
