"""Samples from boreholes and profiles: their vertical axis, their reading, and slices."""
