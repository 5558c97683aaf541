"""A first look at the data, before any model."""
