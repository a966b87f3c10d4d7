# The recorded speech in Debian's festvox-ru.
name: russian
