"""The times of NetCDF bands, by the CF conventions."""

import random
from datetime import datetime, timedelta, timezone

import pytest

from warpkrige.core.data.parsing.band_times import cf_time


@pytest.mark.parametrize(
    ("value", "units", "calendar", "label"),
    [
        (365 + 59, "days since 2003-01-01", "noleap", "2004-03-01"),
        (365 + 59, "days since 2003-01-01", "", "2004-02-29"),
        (17_067_072, "hours since 1-1-1 00:00:0.0", "standard", "1948-01-01"),
        (13, "months since 2000-12-01", "", "2002-01-01"),
        (6, "hours since 2000-01-01 00:00:00 +02:00", "", "2000-01-01T04:00:00Z"),
        # These dates are those of cftime's num2date.
        (0, "hours since 2020-01-01 00:00:00 -0600", "standard", "2020-01-01T06:00:00Z"),
        (0, "hours since 2020-01-01T00:00:00+0530", "standard", "2019-12-31T18:30:00Z"),
        (0, "hours since 2020-01-01 00:00 -00:30", "standard", "2020-01-01T00:30:00Z"),
        (737_439, "days since 0001-01-01", "julian", "2020-01-01"),
        (59, "days since 1900-01-01", "julian", "1900-02-29"),
        (1, "days since 1582-10-04", "gregorian", "1582-10-15"),
        (-1, "days since 1582-10-15", "standard", "1582-10-04"),
        (1, "days since 1582-10-04", "proleptic_gregorian", "1582-10-05"),
        (2_451_545, "days since -4713-01-01 12:00", "standard", "2000-01-01T12:00:00Z"),
        (730_485, "days since 0000-01-01", "proleptic_gregorian", "2000-01-01"),
        (
            1_577_836_800_500,
            "milliseconds since 1970-01-01",
            "standard",
            "2020-01-01T00:00:00.500Z",
        ),
        (86_400e6, "microseconds since 2000-02-28", "noleap", "2000-03-01"),
        (1.5, "months since 1960-01-01", "360_day", "1960-02-16"),
        (2, "common_years since 2000-01-01", "noleap", "2002-01-01"),
        # These are spellings of UDUNITS, or of files in use, that cftime does not read.
        (1, "weeks since 2000-1-1 0:0 -6", "", "2000-01-08T06:00:00Z"),
        (1, "hours since 2000-01-01 00:00:00 0:00", "", "2000-01-01T01:00:00Z"),
        (1, "days since 19700101T0600Z", "", "1970-01-02T06:00:00Z"),
        (3600e9, "nanoseconds since 1970-01-01", "", "1970-01-01T01:00:00Z"),
        (1, "months since 2000-01-31", "", "2000-02-29"),
        # What cannot be a date stays a number.
        (2.5, "furlongs", "", "2.5"),
        (1, "days since 2000-01-01 00:00 EST", "", "1"),
        (1, "days since 2000-01-01 0600", "", "1"),
        (1, "days since 2000-13-01", "", "1"),
        (1, "days since 2000-01-01", "none", "1"),
        (9.96921e36, "days since 2000-01-01", "noleap", "9.96921e+36"),
    ],
)
def test_units_offsets_and_calendars(value, units, calendar, label):
    assert cf_time(value, units, calendar).label == label


def test_any_origin_and_offset_agree_with_pythons_own_dates():
    chance = random.Random(0)
    for _ in range(500):
        zone = timezone(timedelta(minutes=15 * chance.randint(-48, 56)))
        origin = datetime(1, 1, 5, tzinfo=zone) + timedelta(minutes=chance.randrange(11 * 10**8))
        spelt = chance.choice([origin.isoformat(), f"{origin.date()} {origin:%H:%M %z}"])
        unit = chance.choice(["days", "hours", "minutes", "seconds", "milliseconds"])
        value = chance.randrange(10**5)
        found = cf_time(value, f"{unit} since {spelt}", "proleptic_gregorian")
        expected = origin + timedelta(**{unit: value})
        assert found.seconds == pytest.approx(expected.timestamp(), abs=1e-4)
