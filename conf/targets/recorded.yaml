# Each sentence aims at its own recording's prosody.
name: recorded
