# Regress a judge's scores on the sub-costs. Add judge=nisqa and cost=naturalness.
name: contrast
