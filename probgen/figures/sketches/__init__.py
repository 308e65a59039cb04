"""The sketches, a module per subject. The registry finds them by itself."""
