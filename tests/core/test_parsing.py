from datetime import date, datetime, timezone

import numpy as np
import pytest
from support import data

from warpkrige.core import InputError
from warpkrige.core.data.parsing.band_times import natural_key
from warpkrige.core.data.parsing.dates import DateFormat, to_datetime
from warpkrige.core.data.parsing.name_times import series_among, times_in_names
from warpkrige.core.data.parsing.numbers import NumberFormat
from warpkrige.core.data.parsing.tables import parse_table
from warpkrige.core.data.series.importing import StationIndex

NAN = np.nan


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (
            [" 1.5 ", "NA", "", None, "inf", float("inf"), "-2e3", "−4"],
            [1.5, NAN, NAN, NAN, NAN, NAN, -2000, -4],
        ),
        (["1,5", "1,250", "1.234,5", "1\u00a0000"], [1.5, 1.25, 1234.5, 1000]),
        (["1,234", "2.5", "1,234,567.5", "1'200"], [1234, 2.5, 1234567.5, 1200]),
        (["0,125", "7"], [0.125, 7]),
        (["1.250", "7"], [1.25, 7]),
    ],
)
def test_numbers(cells, expected):
    np.testing.assert_array_equal(NumberFormat().parse(cells, "z"), expected)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["1,234", "7"], "ambiguous"),
        (["<0.5", "7"], "'<0.5' in 'z'"),
        (["1_0"], "not a number"),
        ([date(2020, 1, 1)], "does not hold"),
    ],
)
def test_doubtful_numbers_are_refused(cells, cause):
    with pytest.raises(InputError, match=cause):
        NumberFormat().parse(cells, "z")


def test_the_user_settles_marks_and_codes():
    np.testing.assert_array_equal(
        NumberFormat(",", ("-9999", "n.d.")).parse(["1,234", "-9999,0", "N.D."], "z"),
        [1.234, NAN, NAN],
    )


def read(cells, **settings):
    return [
        to_datetime(value).strftime("%Y-%m-%d %H:%M")
        for value in DateFormat(**settings).parse(cells, "t").values
    ]


@pytest.mark.parametrize(
    "cell",
    [
        "2021-03-14",
        "2021/3/14",
        "14/03/2021",
        "3/14/2021",
        "14.03.2021",
        "14 March 2021",
        "Mar 14th, 2021",
        "14-mars-2021",
        "14 de março de 2021",
        "20210314",
        20210314.0,
        date(2021, 3, 14),
        "2021-03-13 24:00",
        "2021-03-14T02:00:00+02:00",
        "3/14/2021 12:00 AM",
        "Sun, 14 Mar 2021",
        "20210314T0000Z",
        datetime(2021, 3, 14, tzinfo=timezone.utc),
    ],
)
def test_spellings_of_one_day(cell):
    assert read([cell]) == ["2021-03-14 00:00"]


def test_years_and_months():
    assert read([1999, "2000"]) == ["1999-01-01 00:00", "2000-01-01 00:00"]
    assert read(["2021-03", "04/2021", "May 2021", "202106"]) == [
        f"2021-0{month}-01 00:00" for month in (3, 4, 5, 6)
    ]
    assert not DateFormat().parse([1, 2, "2000.5"], "t").is_calendar


def test_the_order_of_day_and_month_comes_from_the_column_or_the_user():
    assert (
        read(["01/02/2021", "01/13/2021"])[0]
        == read(["01/02/2021"], day_first=False)[0]
        == "2021-01-02 00:00"
    )
    assert read(["01/02/2021", "13/01/2021"])[0] == "2021-02-01 00:00"


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        (["01/02/2021", "03/04/2021"], "Date order"),
        (["13/01/2021", "01/13/2021"], "mixes"),
        (["2021-02-30"], "'2021-02-30'"),
        (["1/2/21"], "four-digit"),
        (["soon"], "'soon'"),
    ],
)
def test_doubtful_dates_are_refused(cells, cause):
    with pytest.raises(InputError, match=cause):
        read(cells)


def test_daylight_saving():
    assert read(["2021-03-28 01:00", "2021-03-28 03:00"], zone="Europe/Paris") == [
        "2021-03-28 00:00",
        "2021-03-28 01:00",
    ]
    assert read(["2021-07-01 12:00", "2021-07-01"], zone="-03:00") == [
        "2021-07-01 15:00",
        "2021-07-01 00:00",
    ]
    log = data.Recorder()
    DateFormat(zone="Europe/Paris").parse(["2021-10-31 02:30"], "t", log.progress)
    assert "occur twice" in log.text
    for zone, cause in (("Europe/Paris", "does not exist"), ("Mars/Olympus", "unknown")):
        with pytest.raises(InputError, match=cause):
            read(["2021-03-28 02:30"], zone=zone)


CLEAN = "día,Évora,007\n2021-01-01,1.5,2\n2021-01-02,,3\n"


@pytest.mark.parametrize(
    "content",
    [
        *(
            CLEAN.encode(encoding)
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le", "latin-1")
        ),
        *(CLEAN.replace(",", mark).encode() for mark in (";", "\t", "|", " , ")),
        *(CLEAN.replace("\n", ending).encode() for ending in ("\r\n", "\r", "\n\n,,\n", ",\n")),
        *(
            f"{title}\n{CLEAN}".encode()
            for title in ("Rain", "Rain,,\n", "sep=,", "# made by hand, in 2021, with care")
        ),
    ],
)
def test_tables_as_people_save_them(content):
    assert parse_table(content, "t").columns == {
        "día": ["2021-01-01", "2021-01-02"],
        "Évora": ["1.5", ""],
        "007": ["2", "3"],
    }


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"a,b\n1,2\n3,4,5\n6,7", "more cells"),
        (b"a,b\n", "no data"),
        (b"", "no data"),
    ],
)
def test_faulty_tables_are_refused(content, cause):
    with pytest.raises(InputError, match=cause):
        parse_table(content, "t")


def test_station_ids_match_loosely_unless_that_is_ambiguous():
    assert StationIndex(["007", "Val 1", "x"]).rows([7.0, " VAL01", "y"]).tolist() == [0, 1, -1]
    assert StationIndex(["07", "7"]).rows(["7", "07"]).tolist() == [1, 0]
    with pytest.raises(InputError, match="could be any of 07, 7"):
        StationIndex(["07", "7"]).rows(["007"])


def test_times_and_order_from_file_names():
    modis = ["MOD13.A2016033.h18v04.006.2020123456789", "MOD13.A2016001.h18v04.006.2020123456790"]
    assert [time.label for time in times_in_names(modis)] == ["2016-02-02", "2016-01-01"]
    assert times_in_names(["run_2", "run_10"]) is None
    assert sorted(["t10", "T2", "t1"], key=natural_key) == ["t1", "T2", "t10"]


@pytest.mark.parametrize(
    "pattern",
    [
        *(
            "pr_%m_%Y_V.2.1",
            "ndvi_%d-%m-%Y",
            "v2_%m.%d.%Y",
            "rain_%b_%Y",
            "%B%Y",
            "%Y-%b",
            "%d%b%Y",
        ),
        *("X%Y.%m.%d", "t%m%Y", "s%d%m%Y", "tile_05_%Y%m", "LC08_L2SP_201012_%Y%m%d_20200823_02"),
        *("2016_run_%Y%m%d", "A%Y%j.h18v04.2021123456789", "p_%Y%m_20230105", "%b_%d_%Y"),
    ],
)
def test_one_reading_suits_all_the_names(pattern):
    days = [datetime(2016 + n // 12, n % 12 + 1, 15) for n in range(8, 26)]
    found = times_in_names([day.strftime(pattern) for day in days])
    assert [time.label[:7] for time in found] == [day.strftime("%Y-%m") for day in days]


def test_a_path_and_row_is_no_date():
    names = ["L_201011_20200116_20200823", "L_201012_20200101_20200824"]
    assert [time.label for time in times_in_names(names)] == ["2020-01-16", "2020-01-01"]
    assert times_in_names(["t_05_2017", "t_05_2018"])[0].label == "2017-01-01"
    assert [time.order for time in times_in_names(["rain_feb", "rain_jan"])] == [(2,), (1,)]


def test_names_that_could_be_in_two_orders_ask():
    names, log = ["a_01-02-2020", "a_02-01-2020"], data.Recorder()
    with pytest.raises(InputError, match="Date order"):
        times_in_names(names)
    assert times_in_names(names, day_first=False)[0].label == "2020-01-02"
    assert times_in_names(["01-01-2020", "01-02-2020"], None, log.progress)[1].label == "2020-02-01"
    assert "same either way" in log.text


def test_series_are_told_apart_by_what_differs_at_one_time():
    names = [
        f"LC0{8 + day % 2}_2020011{day}_2021000{day}{len(band)}_{band}"
        for day in range(3)
        for band in ("SR_B4", "SR_B5", "QA_PIXEL")
    ]
    assert series_among(names) == {"SR_B4": [0, 3, 6], "SR_B5": [1, 4, 7], "QA_PIXEL": [2, 5, 8]}
    assert len(series_among(names[::3])) == len(series_among(["a", "b"])) == 1
    assert list(series_among(["a1", "b1", "a2", "b2"])) == ["a", "b"]
