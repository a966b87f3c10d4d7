# Your own recordings in corpus.path, with phone labels or with transcripts in corpus.language.
name: folder
