"""Headers below notes, units below headers, and angles, as agencies and people write them."""

import random

import pytest
from support import data

from warpkrige.core import InputError
from warpkrige.core.data.parsing.angles import read_angle
from warpkrige.core.data.parsing.numbers import NumberFormat
from warpkrige.core.data.parsing.tables import parse_table

PROSE = [
    "REGIONAL ARCHIVE, written on 02-03-2021",
    "These data are free, if the archive, the station, and the date are credited.",
    "Survey office, 2001. Daily records. Reports, 12, 100-110.",
    "01-06 STATION: its number",
    "The daily series, by station, for each date",
    "Missing values are -9999",
]
BLOCKS = [
    "Parameter|Unit|PM2.5|PM10\nLegal limit||60|100\nAlert||90|180",
    "Legal limit| |0-60|0-100\nAbove the limit| |NA|NA\nNotes|||",
    "Station|7||\nFrom|2020-01-01||\nTo|2020-12-31||",
    "Lower|0|0|0\nUpper|10|20|30",
    "Name|Latitude|Longitude|Height\nTown|51.5|4.25|12",
    "Column|Meaning|Unit|Type\nrain|daily total|mm|number",
]
TABLES = [
    ("date|a|b|c", "2020-01-{day}|{n}.5|{n}|0"),
    ("station|date|rain|flag", "A|{day}/01/2020|{n}.5|ok"),
    ("STAID|SOUID|DATE|TG", "7|311|202001{day}|{n}"),
    ("site|year|month|rain", "A|2020|{n}|{n}.5"),
    ("date|101|102|103", "2020-01-{day}|{n}|{n}.5|"),
    ("id|2020-01-01|2020-01-02|2020-01-03", "S{n}|{n}|1.5|2"),
    ("From Date|To Date|PM2.5|PM10", "{day}-04-2020 01:00|{day}-04-2020 02:00|{n}.5|2{n}"),
]


def records(pattern, count):
    return [pattern.format(day=13 + n % 15, n=n + 1) for n in range(count)]


def read(lines, delimiter=",", log=None):
    text = "\n".join(lines).replace("|", delimiter)
    return parse_table(text.encode(), "t", (log or data.Recorder()).progress)


def rows_of(table):
    rows = zip(*table.columns.values())
    return ["|".join(table.columns), *("|".join(map(str, row)) for row in rows)]


@pytest.mark.parametrize(("header", "pattern"), TABLES)
def test_the_header_is_found_below_any_mix_of_prose_and_blocks(header, pattern):
    rng = random.Random(header)
    for _ in range(40):
        notes = rng.choices(PROSE, k=rng.choice([0, 2, 9])) + rng.sample(BLOCKS, rng.randrange(3))
        rng.shuffle(notes)
        table = [header, *records(pattern, rng.choice([7, 12, 90]))]
        assert rows_of(read(notes + table, rng.choice(",;\t"))) == table, notes


@pytest.mark.parametrize("delimiter", [",", ";", " "])
def test_the_header_is_found_below_hundreds_of_lines(delimiter):
    table = [TABLES[2][0], *records(TABLES[2][1], 200)]
    assert rows_of(read(random.Random(0).choices(PROSE, k=360) + table, delimiter)) == table


@pytest.mark.parametrize(
    "above",
    [
        "Missing data (more than 2 days missing in month) is marked by ---\nyyyy mm dd rain",
        "#YY MM DD rain\n#yr mo dy mm",
    ],
)
def test_headers_of_abbreviations_that_could_be_units(above):
    found = read([above, *records("2020 1 {day} {n}.5", 5)])
    assert (list(found.columns)[-1], len(found)) == ("rain", 5)


def test_a_number_among_the_units():
    table = ["id|lat|lon|time|salinity", *records("7|50|5|2020-01-{day}|3{n}", 3)]
    assert rows_of(read([table[0], "|degrees_north|degrees_east|UTC|1e-3", *table[1:]])) == table


def test_years_as_column_names_below_a_title_of_the_same_width():
    table = ["id|2001|2002", "A|5|6", "B|7|8"]
    assert rows_of(read(table)) == rows_of(read(["Rain|yearly|in mm", *table])) == table


@pytest.mark.parametrize("header", ["# STN|YYYYMMDD|TG", "STN|YYYYMMDD|TG\n# a|comment|here"])
def test_comments_beside_the_header(header):
    found = read(
        [PROSE[0], "# TG: in tenths, of a degree", header, *records("7|202001{day}|{n}", 3)]
    )
    assert (list(found.columns), len(found)) == (["STN", "YYYYMMDD", "TG"], 3)


@pytest.mark.parametrize(
    "captions",
    [
        "|UTC|m|degC",
        "|yyyy-mm-dd|m3/s|°C",
        "15s|20d|14n|10n",
        "[-]|[YYYY-MM-DD]|[1/s]|[0.1 °C]",
        "text|%Y-%m-%d|F8.2|F8.2",
        "|UTC|1|1",
        "||0.1 mm|10^-3",
        "|TS|mm|Deg C\n||Tot|Avg",
        "Station name|Date of the sample|Water level|Air temperature",
    ],
)
@pytest.mark.parametrize("count", [1, 5])
def test_units_and_formats_below_the_header_are_skipped_and_logged(captions, count):
    log, body = data.Recorder(), records("A|2020-01-{day}|{n}.5|{n}", count)
    found = read(["TOA5|Hill|CR1000|4711", "site|date|level|T", captions, *body], log=log)
    assert rows_of(found) == ["site|date|level|T", *body]
    assert log.text.count("units or formats") == len(captions.splitlines())


@pytest.mark.parametrize(
    "odd",
    ["A|n/a|50|2020-01-13|1", "A|#DIV/0!|50|2020-01-13|1", "A|5|50|soon|ND", "A|5|50||", "A||||"],
)
@pytest.mark.parametrize("place", [0, 2])
def test_a_faulty_record_is_neither_dropped_nor_taken_for_the_header(odd, place):
    body = records("A|5|50|2020-01-{day}|{n}", 6)
    table = ["station|lon|lat|date|v", *body[:place], odd, *body[place:]]
    assert rows_of(read(table)) == table


def test_a_station_that_reported_nothing_keeps_its_header():
    names = [f"air temperature at level {n} (°C)" for n in range(9)]
    table = ["|".join(["Date", "Hour", *names]), *records("2020-01-{day}|0100 UTC" + "|" * 9, 5)]
    assert rows_of(read(["DATE OF FOUNDATION:|07/05/00", *table], ";")) == table


def test_records_with_words_in_a_column_of_numbers_are_no_units():
    table = [
        "case|level|file",
        "base|usual|a.tif",
        "base|usual|b.tif",
        *records("wet|{n}|c.tif", 4),
    ]
    assert rows_of(read(table)) == table


@pytest.mark.parametrize("place", [0, 4])
def test_a_mistyped_position_is_neither_a_unit_nor_a_footer(place):
    body = records("A|47°{day}'|8°{n}'", 4)
    table = ["id|lat|lon", *body[:place], "B|47°75'|8°99'", *body[place:]]
    assert rows_of(read(table)) == table


def test_a_second_table_does_not_push_out_the_first():
    body = records("2020-01-{day}|{n}", 9)
    table = ["date|rain", *body[:2], "date|snow", *body[2:]]
    assert rows_of(read(table)) == table


@pytest.mark.parametrize(
    "text",
    [
        *("47°30'36\"", "47° 30' 36.00\" N", "47º30’36”N", "47°30′36″", "47°30'36''", "N47°30.6'"),
        *(
            "+47:30:36",
            "047:30:36N",
            "47 30 36",
            "47 30 36,0 n",
            "47-30-36N",
            "47_30_36",
            "47.30.36",
        ),
        *("47d30m36s", "47d 30m 36s N", "47D30M36S", "47 deg 30 min 36 sec North", "47°30'.6"),
        *(
            "47.51°",
            "47,51 N",
            "N 47.51",
            "473036N",
            "N473036",
            "4730.6N",
            "47N30'36\"",
            "47°30'36",
        ),
    ],
)
def test_spellings_of_one_angle(text):
    assert read_angle(text).degrees() == pytest.approx(47.51, abs=1e-12)


@pytest.mark.parametrize(
    "text",
    [
        *("-0°15'", "−0° 15' 00\"", "-000:15:00", "-0 15", "0°15'S", "0°15'00\"W", "W0 15 0"),
        *("0d15m0sS", "0d15m0S", "0 15 0 s", "0001500W", "0.25 west", "-0°15'W", "0°15' Sul"),
    ],
)
def test_spellings_of_a_negative_angle_with_no_whole_degree(text):
    assert read_angle(text).degrees() == -0.25


@pytest.mark.parametrize(
    "text",
    [
        *("47°75'", "47°30'61\"", "47.5°30'", "-47°30'N", "N47°S", "473036", "1 2 3 4", "N"),
        *("479936N", "8.25-", "8 15 -"),
    ],
)
def test_malformed_angles_are_not_read(text):
    assert read_angle(text) is None


@pytest.mark.parametrize(
    "notes",
    [
        "Latitude:|47°30'36\"S\nLongitude:|0°15'W",
        "Latitude: -47:30:36\nLongitude: -000:15:00",
        "Lat 47 30 36 S  Lon 0 15 00 W  Elev 25 m",
        "Lat: S 47°30.6', Lon: W 0°15' (WGS 84)",
        "Latitude|47|30|36|S\nLongitude|-0|15|0",
        "Latitude|47,51|S\nLongitude|0,25|W",
        "Latitude = 47d30m36s South\nLongitude = 0d15m West",
        "Position: 47°30'36\"S 0°15'00\"W",
        "name|lat|lon\nTown|47°30'36\"S|0°15'W",
        "Latitude (deg)|-47.51|Longitude (deg)|-0.25",
    ],
)
def test_angles_above_the_header(notes):
    found = read([notes, "date|T", "2021-03-14|1", "2021-03-15|2"], ";").notes
    assert (float(found["lat"]), float(found["lon"])) == pytest.approx((-47.51, -0.25))


def test_all_unknown_codes_are_named_in_a_form_that_can_be_pasted():
    cells = ["1.5", "Calm", "***", "Calm", "no sample", "2", "M"]
    with pytest.raises(InputError, match="4 such texts") as raised:
        NumberFormat().parse(cells, "wind")
    codes = tuple(str(raised.value).rpartition(": ")[2].split("; "))
    assert codes == ("Calm", "***", "no sample", "M")
    assert NumberFormat(missing=codes).parse(cells, "wind")[[0, 5]].tolist() == [1.5, 2]
    with pytest.raises(InputError, match=r"skip them: Calm; 0 kt; .*; …$"):
        NumberFormat().parse([*(f"{n} kt" for n in range(99)), "Calm"], "wind")
