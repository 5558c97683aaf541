"""The coordinates that distances are measured in."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.arrays import Array, seeded_subset, unlifted
from ..runtime.errors import InputError
from ..runtime.proj import crs_facts, ground_distances, transform
from ..runtime.text import figure, tr

LON_LAT = "+proj=longlat +datum=WGS84 +no_defs"
GEOCENTRIC = "+proj=geocent +datum=WGS84 +units=m +no_defs"
#: Along a great circle, on a sphere with the Earth's mean radius of 6371 km.
METRES_PER_DEGREE = 111_195
# A projected CRS is kept up to this error in distances. Keeping it leaves ranges in the user's own
# unit, and a smaller limit would trade that for truer distances.
_WORST_SCALE_ERROR = 0.10
# A stereographic plane keeps its scale within 5% out to this angle from its centre.
_WIDEST_PLANE_DEGREES = 35


@dataclass(frozen=True)
class Frame:
    """A frame converts a layer's coordinates to those in which distances are measured.

    These working coordinates lie in a plane or, for data too wide for one, in three dimensions,
    where distances are chords through the Earth. `Frame.for_points` chooses them.

    Parameters
    ----------
    crs : str
        The layer's CRS, in any form that PROJ reads. It is empty if there is none.
    working_crs : str
        The CRS of the working coordinates. It is empty if the layer's own serve.
    metres_per_unit : float
        The length of one working unit in metres, or 0 if that is unknown.

    Examples
    --------
    >>> lon_lat = np.array([[5.0, 52.0], [5.0, 53.0]])
    >>> frame = Frame.for_points(lon_lat, "EPSG:4326")
    >>> south, north = frame.project(lon_lat)
    >>> frame.length_text(float(np.linalg.norm(north - south)))
    '111.3 km'
    """

    crs: str = ""
    working_crs: str = ""
    metres_per_unit: float = 0.0

    @classmethod
    def for_points(cls, xy: Array, crs: str) -> Frame:
        """Keep the layer's CRS if it measures distances well, or else make a local one.

        Parameters
        ----------
        xy : array (n, 2)
            The points in the layer's CRS, with x or longitude first.
        crs : str
            The layer's CRS, or an empty string if it has none.

        Returns
        -------
        Frame
            Its `project` gives the coordinates for `Samples` and `Sites`.

        Examples
        --------
        >>> Frame.for_points(np.array([[5.0, 52.0], [6.0, 53.0]]), "EPSG:4326").unit
        'm'
        """
        if not crs:
            return cls()
        parsed = crs_facts(crs)
        if not (parsed.is_geographic or parsed.is_projected):
            return cls(crs)
        probes = xy[np.lexsort(xy.T)[seeded_subset(len(xy), 2000)]]
        if parsed.is_projected:
            metres = parsed.metres_per_unit
            if _scale_error(probes, crs, metres) <= _WORST_SCALE_ERROR:
                return cls(crs, "", metres)
        else:
            _require_degrees(xy)
        return cls(crs, _local_crs(reproject(probes, crs, LON_LAT)), 1.0)

    def for_layer(self, crs: str) -> Frame:
        """Return a frame with the same working coordinates, for a layer in another CRS."""
        if not (crs and self.crs) or crs == self.crs:
            return self
        return Frame(crs, self.working_crs or self.crs, self.metres_per_unit)

    @property
    def is_chordal(self) -> bool:
        """Whether coordinates are 3-D, and distances are chords through the Earth."""
        return self.working_crs == GEOCENTRIC

    @property
    def unit(self) -> str:
        """The name of the working coordinates' unit."""
        if self.metres_per_unit == 1:
            return "m"
        if abs(self.metres_per_unit - 0.3048) < 1e-3:
            return "ft"
        return "km" if self.metres_per_unit == 1000 else tr("map units")

    def length_text(self, length: float) -> str:
        """Format a distance with a convenient unit."""
        divisor, unit = self.display_unit(length)
        return f"{figure(length / divisor)} {unit}"

    def setting_text(self, length: float) -> str:
        """Format a length to be typed into a dialog: on a lon/lat layer, in degrees too.

        >>> Frame("EPSG:4326", "EPSG:32631", 1.0).setting_text(222_390)
        '222.4 km (2°)'
        """
        text = self.length_text(length)
        if self.working_crs and is_geographic(self.crs):
            return f"{text} ({figure(length * self.metres_per_unit / METRES_PER_DEGREE)}°)"
        return text

    def display_unit(self, length: float) -> tuple[float, str]:
        """Return the divisor and the name of the unit that suits lengths like this one."""
        return (1000.0, "km") if self.unit == "m" and length >= 10_000 else (1.0, self.unit)

    def units_per(self, other: Frame) -> float:
        """Return the length of the other frame's unit in this one's, or 1 if either is unknown."""
        known = self.metres_per_unit and other.metres_per_unit
        return other.metres_per_unit / self.metres_per_unit if known else 1.0

    def project(self, xy: Array, crs: str | None = None) -> Array:
        """Convert (n, 2) points in `crs`, by default the layer's, to working coordinates."""
        own = xy if crs is None else reproject(xy, crs, self.crs)
        if self.is_chordal:
            return transform(np.column_stack([own, np.zeros(len(own))]), self.crs, GEOCENTRIC)
        return reproject(own, self.crs, self.working_crs)

    def unproject(self, coords: Array) -> Array:
        """Convert working coordinates back to the layer's CRS."""
        return reproject(unlifted(coords), self.working_crs, self.crs)


def reproject(points: Array, source: str, target: str) -> Array:
    """Convert points to another CRS, if both are given. Those that fail become infinite."""
    if not source or not target or source == target or len(points) == 0:
        return points
    return np.ascontiguousarray(transform(points, source, target)[:, :2])


def is_geographic(crs: str) -> bool:
    """Say whether the CRS is in degrees."""
    return bool(crs) and crs_facts(crs).is_geographic


def wrap_longitudes(xy: Array, centre: float | Array) -> Array:
    """Shift longitudes by whole turns to within 180 degrees of `centre`."""
    with np.errstate(invalid="ignore"):
        turns = np.round((xy[:, 0] - centre) / 360)
        return np.column_stack([xy[:, 0] - 360 * turns, xy[:, 1]])


def contiguous_longitudes(xy: Array) -> Array:
    """Shift longitudes by whole turns if the data straddle their seam, such as 180 degrees."""
    longitudes = np.unique(xy[:, 0])
    gaps = np.diff(longitudes)
    if len(gaps) == 0 or gaps.max() <= max(90, 360 - np.ptp(longitudes)):
        return xy
    centre = longitudes[gaps.argmax()] + gaps.max() / 2 + 180
    return wrap_longitudes(xy, centre - 360 if centre > 270 else centre)


def in_one_piece(xy: Array, crs: str) -> Array:
    """Return positions whose longitudes, if they are such, do not jump within the data."""
    return contiguous_longitudes(xy) if is_geographic(crs) else xy


def _require_degrees(xy: Array) -> None:
    outside = (np.abs(xy[:, 0]) > 360) | (np.abs(xy[:, 1]) > 90)
    if outside.any():
        x, y = xy[outside.argmax()]
        raise InputError(
            tr(
                "The layer's CRS is longitude/latitude, but ({x}, {y}) is not a position in "
                "degrees. Assign the layer's true CRS, or check that x and y are not swapped."
            ).format(x=figure(x, 8), y=figure(y, 8))
        )


def _scale_error(xy: Array, crs: str, metres_per_unit: float) -> float:
    """Return the worst relative error of a short distance, or 0 if it cannot be measured."""
    step = 10 / metres_per_unit
    try:
        start, *ends = (reproject(xy + o, crs, LON_LAT) for o in ([0, 0], [step, 0], [0, step]))
    except InputError:
        return 0.0
    ground = np.concatenate([ground_distances(start, end) for end in ends])
    if not np.all(np.isfinite(ground) & (ground > 0)):
        return 0.0
    return float(np.abs(10 / ground - 1).max())


def _local_crs(lon_lat: Array) -> str:
    lon, lat = np.radians(lon_lat.T)
    unit = np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
    centre = (unit.min(axis=0) + unit.max(axis=0)) / 2
    centre /= max(float(np.linalg.norm(centre)), 1e-12)
    reach = float(np.arccos(np.clip(unit @ centre, -1, 1)).max())
    if np.degrees(reach) > _WIDEST_PLANE_DEGREES:
        return GEOCENTRIC
    lon_0, lat_0 = np.degrees([np.arctan2(centre[1], centre[0]), np.arcsin(centre[2])])
    # Conformal, so an isotropic field stays isotropic; k_0 splits the scale error evenly.
    return (
        f"+proj=stere +lat_0={lat_0:.4f} +lon_0={lon_0:.4f} +k_0={np.cos(reach / 2):.6f} "
        "+datum=WGS84 +units=m +no_defs"
    )
