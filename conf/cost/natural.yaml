# @package _global_
# The best cost that we know: that of `naturalness`, and the spectrum expected of each half-phone.
defaults:
  - override /normalization: power

cost:
  name: natural
  half_phones: true
  subcosts:
    [Dur.T, Pit.T, Ene.T, Exp.T, Adj.T, Lft.T, Rgt.T, Stp.C, Voi.C,
     VowCut.C, VowEne.C, VowEuc.C, VowPit.C,
     SonCut.C, SonEne.C, SonEuc.C, SonPit.C,
     ObsCut.C, ObsEne.C, ObsEuc.C, ObsPit.C]
