# A power of the distance over its mean. It does not saturate.
name: power
