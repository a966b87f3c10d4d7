# The six sub-costs of Alías and Llorà (2003), in that paper's order.
name: alias2003
subcosts: [Pit.T, Ene.T, Dur.T, Pit.C, Ene.C, Mel.C]
