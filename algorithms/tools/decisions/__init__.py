"""Simulated maps, means by area, and sampling designs."""
