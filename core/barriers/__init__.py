"""Barriers as a coordinate map: further coordinates that part the two sides of a shore or wall."""
