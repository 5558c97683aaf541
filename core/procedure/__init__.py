"""The steps around a method, the chain of them that the dialogs run, and its validation."""
