"""The Processing provider: one thin file per algorithm, and subpackages for what they share."""
