# 511 sentences of synthetic Catalan speech, embedded in the package.
name: catalan
