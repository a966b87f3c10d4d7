# Every jump at a join, the join itself, and enough of the target to hold the prosody.
name: natural
subcosts: [Dur.T, Pit.T, Ene.T, Typ.T, Lft.T, Rgt.T, Ene.C, Euc.C, Pit.C, Cut.C]
preselection:
  name: clear
