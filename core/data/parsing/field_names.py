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
# These also name measurements, such as the discharge Q and an index of air quality.
_QUALITY_WORDS = {"q", "quality", "qualite", "calidad", "qualidade", "qualitaet"}
_FLAG_WORDS = {
    *("status", "flag", "flags", "qc", "qa", "qn", "valid", "validity", "validado", "attributes"),
    *("estado", "consistencia"),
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
_HEMISPHERE_WORDS = {
    "n": "n north northern nord norte noord nordliche",
    "s": "s south southern sud süd sur sul zuid sudliche",
    "e": "e l east eastern est este leste ost oost ostliche",
    "w": "w west western ouest oeste ovest westliche",
    # West in the Romance languages, and east in German and Dutch.
    "o": "o",
}
#: The letter for each name and initial of a hemisphere.
HEMISPHERES = {word: key for key, words in _HEMISPHERE_WORDS.items() for word in words.split()}
#: An axis that is written as one word with what follows it, as in LATDEG and lonw.
_JOINED_AXIS = re.compile(
    r"(?<![a-z])(lat(?:itude)?|long?(?:itude)?)"
    r"(?=(?:[dmsnw]|(?<!lat)e|dd|dir|(?:de[cg]|min|sec|hem)[a-z]*)(?![a-z]))",
    re.IGNORECASE,
)
_ANGLE_PART_WORDS = {
    "minutes": "m min mins minute minutes minuto minutos minuten",
    "seconds": "sec secs second seconds seconde secondes seg segundo segundos sek sekunden s",
    "hemisphere": "h hem hemi hemisphere hemisferio dir direction ref ns ew",
}
_STATION_WORDS = {
    *("station", "stations", "stn", "site", "gauge", "gage", "well", "sensor", "logger"),
    *("location", "estacion", "estacao", "stazione", "poste", "posto", "messstelle", "wmo"),
}
_ID_WORDS = {"id", "identifier", "code", "codigo", "fid", "gid", "oid", "objectid"}
# These also count or measure things, as in "number of birds", the gas NO, and COD in water.
_NUMBER_WORDS = {"number", "num", "no", "nr", "numero", "nummer", "ref", "index", "cod"}


def name_key(name: str) -> str:
    """The same for names that differ only in case, accents and punctuation."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKD", name.casefold())))


def time_part(name: str) -> str | None:
    """Return year, month, doy, day, hour, minute or second, if the name says only that.

    >>> [time_part(name) for name in ("Hora UTC", "Day of year", "#YY", "rain per day")]
    ['hour', 'doy', 'year', None]
    """
    words = name_words(re.sub(r"[(\[].*", "", name)) - _QUALIFIERS
    if words in ({"day", "year"}, {"julian", "day"}):
        return "doy"
    found = (part for part, names in _PART_WORDS.items() if words <= set(names.split()))
    return next(found, None) if words else None


def axis_of(name: str) -> str | None:
    """Return lon, lat, x, y or altitude, if the name stands for one of those.

    >>> axis_of("Longitude (deg)"), axis_of("geoBreite"), axis_of("long wave")
    ('lon', 'lat', None)
    """
    words = position_words(re.sub(r"[(\[].*", "", name)) - {
        *("station", "site", "geo", "deg", "degrees", "decimal", "dd", "wgs", "coord", "m", "utm"),
        *("dms", "gms", "d", "degree", "grad", "grados", "graus", "north", "east", "south", "west"),
        *("n", "e", "w", "dec"),
    }
    if angle_axis(words):
        words -= HEMISPHERES.keys()
    found = (axis for axis, names in _AXIS_WORDS.items() if words <= set(names.split()))
    # The S of 'Latitude S' may be the south or the seconds.
    is_part = angle_part(name) and "s" not in position_words(name)
    return next(found, None) if words and not is_part else None


def angle_part(name: str) -> tuple[str, str] | None:
    """Lon or lat, and which of its minutes, seconds and hemisphere the name is.

    >>> angle_part("LATMIN"), angle_part("Lon (')"), angle_part("latitude")
    (('lat', 'minutes'), ('lon', 'minutes'), None)
    """
    axis, part = angle_axis(position_words(name)), part_of_angle(name)
    # In brackets, as in "Latitude (S)", a letter is a unit or a hemisphere, and no part.
    return (axis, part) if axis and part and not re.search(r"[(\[]\W*\w\W*$", name) else None


def part_of_angle(name: str) -> str | None:
    """Tell whether a name stands for an angle's minutes, its seconds or its hemisphere."""
    name = re.sub(r"[\"″”]|''", " sec ", name)
    words = position_words(re.sub(r"['′’]", " min ", name)) - {"dec", "decimal", "arc", "of"}
    words -= {*_AXIS_WORDS["lon"].split(), *_AXIS_WORDS["lat"].split()}
    found = (part for part, names in _ANGLE_PART_WORDS.items() if words <= set(names.split()))
    return next(found, None) if words else None


def position_words(name: str) -> set[str]:
    """The words of a coordinate's name, where LATDEG is two and the mark º is none."""
    return name_words(_JOINED_AXIS.sub(r"\1 ", name.replace("º", " ")))


def angle_axis(words: set[str]) -> str | None:
    """Lon or lat, if it is among these words."""
    return next((axis for axis in ("lon", "lat") if words & set(_AXIS_WORDS[axis].split())), None)


def is_station_id_name(name: str) -> bool:
    """Whether it names a station's number or code, in however many words.

    >>> [is_station_id_name(name) for name in ("Agency station number", "Station pressure")]
    [True, False]
    """
    words = name_words(name)
    marks = "|".join(_ID_WORDS | _NUMBER_WORDS)
    places = "|".join(_STATION_WORDS)
    pattern = rf".*(?:{places})(?:{marks})|(?:{marks})(?:de|da|du|della)?(?:{places})"
    is_one_word = len(words) == 1 and name_key(name) in _STATION_WORDS - {"gauge", "gage", "sensor"}
    return is_one_word or bool(re.fullmatch(pattern, name_key(name)))


def is_identifier_name(name: str) -> bool:
    """Whether it names the number of a station, a record or anything else, which is no value."""
    is_counter = name_key(name) in ("record", "recno", "row", "serialnumber")
    # A column without a name is most often the index of the rows.
    is_counter |= bool(re.fullmatch(r"(?:field|unnamed)\d+", name_key(name)))
    is_counter |= name.strip().lower() in ("no.", "nr", "nr.", "nº", "n°", "#")
    words = name_words(re.sub(r"[(\[].*", "", name))
    return is_counter or is_station_id_name(name) or bool(words & _ID_WORDS)


def may_name_a_counter(name: str) -> bool:
    """Whether it ends as 'Sample No' does. So does 'Sunspot number', so the cells must agree."""
    words = re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))
    return len(words) > 1 and name_key(words[-1]) in _NUMBER_WORDS - {"index", "cod"}


def is_flag_name(name: str) -> bool:
    """Whether it may name a mark of quality."""
    return is_only_flag_name(name) or bool(_QUALITY_WORDS & name_words(name))


def is_only_flag_name(name: str) -> bool:
    """Whether it names a mark of quality in words that no measurement has."""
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
    """Split a name into its words, without case, accents or digits."""
    return set(map(name_key, re.findall(r"[^\W\d_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name))))
