"""The quick variogram with which covariates and transforms are judged."""

from .specification import StructureSpec, VariogramSpec


class TrialSpec(VariogramSpec):
    """The specification of a variogram that only serves a choice, and so needs few digits."""


#: The exponential shape is the safest, and leaving out anisotropy saves most of the time.
TRIAL = TrialSpec((StructureSpec("exponential"),), anisotropy="never")
