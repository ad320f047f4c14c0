"""The compiled double-precision code.

Only +, −, ×, ÷ and √ touch a trajectory, each rounded as IEEE 754 prescribes and in a fixed order.
That is why every lane of every CPU gives the same bits. Do not add fastmath, fma, pow, exp or log.
"""

LANES = 16  # two AVX-512 registers, so that one can work while the other waits for a result
ORDER = 20
MAX_MONOMIALS = 455  # all those of degree 12, as in the third derivative of the Q of a reader's P of degree 8

# Every entry point takes one work table of LANES columns. These are its rows.
SERIES = 0  # 3k + axis: the k-th Taylor coefficient of x, y, z; so rows 0 to 2 are the state
CLOCK = SERIES + 3 * (ORDER + 1)  # NaN once a lane has failed
MONOMIALS = CLOCK + 1  # 1, x, y, z, and then their products
CHANNELS = MONOMIALS + MAX_MONOMIALS  # from here on, CHANNEL_ROWS for each watched quantity
CHANNEL_ROWS = 5
SUM_OF_MAGNITUDE, SUM_OF_SQUARE = 3, 4  # after the quantity and its two derivatives

QUEUE_ROWS = 9  # for LANES steps that wait to have their roots located

# What `scan` looks for in a quantity.
ZEROS, MAXIMA, EXTREMA = 0, 1, 2
