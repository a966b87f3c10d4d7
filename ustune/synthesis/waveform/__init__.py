"""Waveform generation: turning the units that selection chose into sound.

`stretches` finds the samples to join. `joins` connects them with a plain cross-fade, and
`smoothing` also moves the cuts and evens out pitch and level; `joins` names the two for the config.
`pauses` cuts a sound into its phrases, and `wav_stream` writes WAV files.
"""
