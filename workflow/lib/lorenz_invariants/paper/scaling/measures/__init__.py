"""The claims about the latency law: `law` at one point and in Table V, and `trends` of its exponent.

`families` picks out the readings that they are judged on, and `quoted` has the numbers that are only for text.
"""
