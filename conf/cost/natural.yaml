# @package _global_
# The best cost that we know: that of `naturalness`, and two sub-costs that keep the words clear.
defaults:
  - override /normalization: power

cost:
  name: natural
  half_phones: true
  subcosts:
    [Dur.T, Pit.T, Ene.T, Exp.T, Lex.T, Adj.T, Lft.T, Rgt.T, Stp.C, Voi.C,
     VowCut.C, VowEne.C, VowEuc.C, VowPit.C,
     SonCut.C, SonEne.C, SonEuc.C, SonPit.C,
     ObsCut.C, ObsEne.C, ObsEuc.C, ObsPit.C]
