# The seven prosodic and spectral sub-costs of Alías, Formiga and Llorà (2011).
name: alias2011
