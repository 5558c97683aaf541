"""Gaussian realisations, with or without samples to honour."""
