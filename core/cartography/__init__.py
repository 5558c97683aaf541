"""What turns a raster into a map to hand in: scales, levels, classes, areas and zones."""
