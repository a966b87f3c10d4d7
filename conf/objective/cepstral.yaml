# Mel-cepstral distortion from the recording alone.
name: cepstral
