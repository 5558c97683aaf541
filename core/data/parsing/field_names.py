"""What a field's name suggests that it holds."""

from __future__ import annotations

import re
import unicodedata

_TIME_WORDS = {
    *("t", "ts", "dt", "utc", "gmt", "epoch", "when", "step", "period", "frame", "season"),
    *("year", "yr", "month", "mon", "week", "day", "dy", "doy", "jd", "julian", "hour", "hr"),
    *("minute", "second", "sec", "elapsed", "campaign", "visit", "round", "generation"),
    *("annee", "mois", "semaine", "jour", "heure", "temps", "ano", "mes", "semana", "dia", "hora"),
    *("fecha", "data", "tiempo", "tempo", "datum", "zeit", "jahr", "monat", "woche", "stunde"),
}
_LABEL_WORDS = {
    *("id", "fid", "gid", "oid", "objectid", "index", "nr", "code", "fold", "name"),
    *("station", "stn", "site", "sample", "x", "y", "lon", "long", "lng", "longitude", "lat"),
    *("latitude", "easting", "northing", "xcoord", "ycoord", "coord", "utmx", "utmy"),
}
_HEIGHT_WORDS = {"alt", "altitude", "elev", "elevation"}
_FLAG_WORDS = {
    *("status", "flag", "flags", "qc", "qa", "qn", "q", "quality", "valid", "validity", "validado"),
    *("attributes", "qualite", "calidad", "qualidade", "qualitaet", "estado", "consistencia"),
}
_PART_WORDS = {
    "year": "year yr yyyy yy annee an ano anio anno jahr jaar",
    "month": "month mon mo mois mes mese monat maand",
    "doy": "doy yday jday julian dayofyear",
    "day": "day dy dd da jour dia giorno tag dag",
    "hour": "hour hr hh heure hora ora stunde uur",
    "minute": "minute minutes minuto mi mn",
    "second": "second seconds sec ss seconde segundo sekunde",
}
# Words that qualify a part of the time, and leave it what it is.
_QUALIFIERS = {
    *("utc", "gmt", "local", "lst", "std", "standard", "obs", "observation", "of", "the", "de"),
    *("start", "end", "ending", "beginning", "sample", "num", "number", "tu", "mez", "cet", "h"),
}
_AXIS_WORDS = {
    "lon": "lon long lng longitude longitud longitudine laenge lange langengrad geolaenge",
    "lat": "lat latitude latitud latitudine breite breitengrad geobreite",
    "x": "x easting xcoord utmx",
    "y": "y northing ycoord utmy",
    "altitude": "alt altitude altitud elev elevation hoehe hohe stationshoehe",
}


def name_key(name: str) -> str:
    """The same for names that differ only in case, accents and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))


def time_part(name: str) -> str | None:
    """Which of year, month, doy, day, hour, minute and second the name is, and nothing more.

    >>> [time_part(name) for name in ("Hora UTC", "Day of year", "#YY", "rain per day")]
    ['hour', 'doy', 'year', None]
    """
    words = name_words(re.sub(r"[(\[].*", "", name)) - _QUALIFIERS
    if words in ({"day", "year"}, {"julian", "day"}):
        return "doy"
    found = (part for part, names in _PART_WORDS.items() if words <= set(names.split()))
    return next(found, None) if words else None


def axis_of(name: str) -> str | None:
    """Which of lon, lat, x, y and altitude the name is.

    >>> axis_of("Longitude (deg)"), axis_of("geoBreite"), axis_of("long wave")
    ('lon', 'lat', None)
    """
    words = name_words(re.sub(r"[(\[].*", "", name)) - {
        *("station", "site", "geo", "deg", "degrees", "decimal", "dd", "wgs", "coord", "m", "utm")
    }
    found = (axis for axis, names in _AXIS_WORDS.items() if words <= set(names.split()))
    return next(found, None) if words else None


def is_flag_name(name: str) -> bool:
    """Whether it names a mark of quality."""
    return bool(_FLAG_WORDS & name_words(name)) or name_key(name).endswith(("flag", "status"))


def is_time_name(name: str) -> bool:
    """
    >>> [is_time_name(name) for name in ("GPSTime", "obs_years", "Année", "altitude")]
    [True, True, True, False]
    """
    words = name_words(name)
    has_stem = any(
        word.startswith(("time", "date", "yyyymm", "aaaamm", "jjjjmm"))
        or word.endswith(("time", "date"))
        for word in words
    )
    return has_stem or bool(_TIME_WORDS & (words | {word.rstrip("s") for word in words}))


def is_label_name(name: str) -> bool:
    """Whether it names an id or a coordinate, which nobody wants to map."""
    return bool(_LABEL_WORDS & name_words(name))


def is_height_name(name: str) -> bool:
    """Whether it names an altitude, which is more often a covariate than the response."""
    return bool(_HEIGHT_WORDS & name_words(name))


def name_words(name: str) -> set[str]:
    """Without case, accents or digits."""
    return set(map(name_key, re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))))
