# The sub-costs that help. Of the target's audio it uses only the prosody. Best with normalization=power.
name: full
subcosts:
  [Dur.T, F0.T, Typ.T, Ene.T, {name: Lft.T, graded: true}, {name: Rgt.T, graded: true}, Euc.C, Pit.C]
