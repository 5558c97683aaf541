"""The kriging solver, and the spatial methods built on it."""
