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
    evidence: 'We call an event slow if a further loop comes before its switch. For [[one-more-loop .0f]] % of the plain ones it is just one. [[if one-more-loop > 50]]'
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
