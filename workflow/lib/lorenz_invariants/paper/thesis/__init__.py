"""Sec. VIII C: any P gives a conserved K, but the chosen ones are said to do what an arbitrary P cannot.

`rivals` lists the polynomials. `signatures` compares their kurtosis, `contest` compares them as warnings of a switch,
and `measures` judges both. `own` enters a reader's polynomials in the contest, and `scoring` does so with no
stored run.
"""
