"""From results to files and layers. Nothing appears until the whole run has succeeded."""
