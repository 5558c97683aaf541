"""Groups of parameters, each beside the function that reads it."""
