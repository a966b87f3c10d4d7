# Select units and compare them with the recording, in eight measures.
name: resynthesis
