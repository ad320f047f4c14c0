# Mutations that change no result, whatever the data, each with the reason. mutate.py prints their names.
"paper/thesis/measures/contest.py:contest_numbers: True → False":
  With `drop=False` the label of the case stays on as a scalar coordinate, which nothing reads.
? "paper/gap/replicas.py:with_replicas: xr.dot(weights, (of_runs - mean).fillna(0), dim='realization', optimize=True)
  → xr.dot((of_runs - mean).fillna(0), weights, dim='realization', optimize=True)"
: A dot product is symmetric, and xarray matches dimensions by name.
