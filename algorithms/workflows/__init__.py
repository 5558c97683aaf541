"""The steps that several algorithms take in the same way."""
