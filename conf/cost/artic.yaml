# The ARTIC system of Matoušek, Tihelka and Legát (2013). It goes with normalization=zscore.
name: artic
subcosts: [Prs.T, Wrd.T, Lft.T, Rgt.T, Ene.C, F0v.C, {name: Euc.C, standardized: true}]
