"""Recordings and their labels, analysed into an immutable inventory of units.

`loading.load_inventory` is the way in. It takes the utterances of a corpus (`sources`, with the
file readers in `io`), extracts F0, energy and MFCC (`analysis`, kept by `cache`), cleans the phone
labels up (`timeline`) and builds an `inventory.Inventory`. `units` cuts that into diphones and
triphones for unit selection. `alignment` makes labels for recordings that have only a transcript.
"""
