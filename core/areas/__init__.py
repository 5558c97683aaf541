"""Means, totals and exceeded shares over polygons."""
