"""The kinds of sensor, as thesis.nc names them."""

DETECTORS = ("Q13", "Q13-Q5")  # the two that the paper puts forward, in Secs. VII D and E
PAPERS, PLAINEST, TOP_OF_Z = "the paper's", "plainest", "maximum of z"
RANDOM = {  # the degree and the parity of each family; the paper's P are cubic or quadratic, and its Triad is even
    "random cubic": (3, "mixed"),
    "random even cubic": (3, "even"),
    "random quadratic": (2, "mixed"),
    "random even quadratic": (2, "even"),
}
EARLIER_Z = "earlier extrema of z"
MINIMUM_BEFORE, MAXIMUM_BEFORE = "preceding min z", "preceding max z"  # those that come before a loop's own maximum
NEAR_COPIES = {"Q13": "near P13", "Q5": "near P5"}  # the controls of signatures.nc, by the signal that they resemble
OWN = "your own"  # the group of a reader's polynomials, in thesis_own.nc
