# Jiang, Wu, Jia and Cai (2012): a tree preselects, and linguistic features make the target cost.
name: jiang2012
subcosts: [Lft.T, Rgt.T, Bnd.T, Wrd.T, Phr.T, Utt.T, Len.T, Str.T, Ene.C, Mel.C, Pit.C]
preselection:
  name: perceptual_tree
