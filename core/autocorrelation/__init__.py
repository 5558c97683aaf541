"""Autocorrelation indices on raster stacks (Henebry 1995)."""
