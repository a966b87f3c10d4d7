# Non-negative regression of the cepstral distance on the sub-costs.
name: mlr
