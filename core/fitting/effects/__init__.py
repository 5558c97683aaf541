"""Fit the effect of covariates as further coordinates, and try it beside a linear one."""
