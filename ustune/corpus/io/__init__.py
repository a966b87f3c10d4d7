"""The readers of a corpus's files.

`folder.read_folder` pairs recordings with phone labels, and `transcripts.read_transcribed` pairs
them with text. Both find the files through `listing`. `labels` parses label files, and `prompts`
the lists that hold many recordings' texts. `lexicon` reads a pronunciation lexicon.
"""
