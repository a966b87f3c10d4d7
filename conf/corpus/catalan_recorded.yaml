# Recorded Catalan phrases from Debian's tuxpaint-stamps-default, aligned by ustune.
name: catalan_recorded
