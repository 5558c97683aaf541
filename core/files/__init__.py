"""The formats of the files that users keep. docs/formats.md describes them."""
