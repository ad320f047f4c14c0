# The detector on users' data.
