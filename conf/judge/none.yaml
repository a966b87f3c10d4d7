# No predicted opinion scores.
name: none
