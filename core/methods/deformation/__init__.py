"""Spatial deformation (Monestiez, Sampson and Guttorp): a D-space with isotropic correlation."""
