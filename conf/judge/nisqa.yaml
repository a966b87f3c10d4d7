# NISQA-TTS. Add judge.weights=nisqa_tts.tar, which is for non-commercial use.
name: nisqa
