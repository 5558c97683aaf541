"""Measurements through time at stations: their time axis, import and preparation."""
