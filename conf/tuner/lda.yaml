# Target weights by LDA on perceptual clusters, join weights by regression.
name: lda
