"""The two ways a computation stops early."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and the remedy."""


class Cancelled(Exception):
    """The computation stopped because its `Listener` asked for that."""
