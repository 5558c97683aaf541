"""Make a map in three steps. All the computing is done by the algorithms."""
