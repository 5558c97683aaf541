"""Variogram models, sample variograms, and fitting one to the other."""
