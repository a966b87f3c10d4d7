# @package _global_
# Half-phones, with a weight for each jump in each class of phone. It chooses normalization=power.
defaults:
  - override /normalization: power

cost:
  name: naturalness
  half_phones: true
  subcosts:
    [Dur.T, Pit.T, Ene.T, Adj.T, Lft.T, Rgt.T, Stp.C, Voi.C,
     VowCut.C, VowEne.C, VowEuc.C, VowPit.C,
     SonCut.C, SonEne.C, SonEuc.C, SonPit.C,
     ObsCut.C, ObsEne.C, ObsEuc.C, ObsPit.C]
