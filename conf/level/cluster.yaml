# One weight vector per leaf of a phonetic tree.
name: cluster
