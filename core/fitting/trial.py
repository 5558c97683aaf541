"""The quick variogram with which covariates and transforms are judged."""

from .specification import StructureSpec, VariogramSpec

#: The exponential shape is the safest, and leaving out anisotropy saves most of the time.
TRIAL = VariogramSpec((StructureSpec("exponential"),), anisotropy="never")
