"""The claims about the `branches` and the gap between them, about the gap's `width`, and about the `saddle`.

`families` picks out the readings that they are judged on, and `quoted` has the numbers that are only for text.
"""
