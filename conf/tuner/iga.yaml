# The same tournaments, with no learnt fitness.
name: iga
