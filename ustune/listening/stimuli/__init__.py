"""What listeners hear: phrases, and the stimuli that different weights make of them.

`phrase` defines both for any engine. `carriers` holds the phrases of the built-in synthesizer, and
`presentation` prepares a question's sounds for playback to people.
"""
