"""The claims about whole classes, and the tests of the paper's explanations, in files named as their computations are.

Each test is a function of one case, so that it is applied to the control exactly as to the paper's case.
"""
