# A Festival clunits voice.
name: festival
