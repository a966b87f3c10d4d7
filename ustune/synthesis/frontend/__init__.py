"""From text to phones, and on to their prosody."""
