# Select units and compare them with the recording, in five measures.
name: resynthesis
