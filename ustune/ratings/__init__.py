"""The statistics of people's ratings, whether a listening test or a table holds them.

`table` is the ratings themselves. `analysis` gives the systems' scores and differences, and
`screening` finds careless listeners in a study that has no questions with a known answer.
"""
