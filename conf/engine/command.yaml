# Any program that writes a WAV file: set engine.command and engine.parameters.
name: command
