"""The terms of the text output. Each is explained if, and only if, the text uses it."""

import re

# The term, how to find it in a text, and what it means. A meaning may use the terms below it, but none above.
_TERMS = [
    ("hit", r"\bhits?\b", "a warning that a switch follows within one turn"),
    ("miss", r"\bmiss(es)?\b(?! by)", "a switch that no warning announced"),
    ("false alarm", r"false alarm", "a warning that no switch follows within one turn, or a second one for a switch"),
    ("pending", r"pending", "the data end too soon to judge the warning"),
    ("misjudged", r"misjudge", "a turn that ends in an unannounced switch, or has a warning and no switch"),
    ("lead", r"\blead\b", "the time from a warning to its switch"),
    ("timing error", r"timing error", "the actual time of a switch less the expected one, as a root mean square"),
    ("95 % interval", r"95 % interval", "a range that should hold the true value 19 times in 20"),
    ("Q13 - Q5", r"Q13 - Q5", "the paper's signal, a polynomial in x, y and z; a high peak of it raises a warning"),
    ("z maximum", r"z maximum", "the classical rule, for comparison: a high peak of z raises a warning"),
    ("last peak", r"last peak", "the height of the latest peak; alone, with a threshold, it is the rule to beat"),
    ("±", r"±", "one standard error"),
    ("Kalman filter", r"[Ff]ilter", "an estimate of x, y and z from the equations and the samples so far"),
    ("process noise", r"process noise", "random kicks that move x, y and z by this size times the root of the time"),
    ("measurement noise", r"measurement noise", "an error in each sample alone; its size is its standard deviation"),
    ("spread", r"\bspread\b", "the standard deviation"),
    ("Euler, Heun, …", r"(Euler|Heun|midpoint|Kutta 4) steps", "methods that solve the equations only approximately"),
    ("Lorenz units, time", r"Lorenz (units|time)", "those of the equations below, in which the file need not be"),
    (
        "sigma, rho, beta",
        r"sigma|rho|beta|σ|equations",
        "in x' = sigma (y - x), y' = x (rho - z) - y, z' = x y - beta z",
    ),
    ("turn", r"\bturns?\b", "one oscillation of the signal"),
    ("lobe", r"\blobes?\b", "either half of the Lorenz attractor: the one with x > 0, or the one with x < 0"),
]


def terms_used_in(text: str) -> list[tuple[str, str]]:
    used = []
    for term, pattern, meaning in _TERMS:
        if re.search(pattern, text):
            used.append((term, meaning))
            text += f" {meaning}"
    return used
