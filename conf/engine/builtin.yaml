# ustune's own unit selection.
name: builtin
