# A Festival Multisyn voice. It needs engine.voice.
name: multisyn
