# Your own audio and phone labels, in corpus.path.
name: folder
