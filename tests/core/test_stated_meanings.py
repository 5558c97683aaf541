"""What a table's names, units and cells say of its positions, its times and its value."""

import io
import random
import zipfile

import numpy as np
import pytest
from support.data import Recorder

from warpkrige.core import InputError
from warpkrige.core.data.parsing.dates import DateFormat, to_datetime
from warpkrige.core.data.parsing.numbers import NumberFormat
from warpkrige.core.data.parsing.tables import parse_table
from warpkrige.core.data.parsing.workbooks.opening import read_sheet
from warpkrige.core.data.series.downloads import joined
from warpkrige.core.data.series.importing import SeriesImport
from warpkrige.core.data.series.positions import read_positions
from warpkrige.core.runtime.progress import SILENT


def table(text, progress=SILENT):
    return parse_table(text.encode(), "t", progress)


def position(header, cells):
    found, log = table(f"id;{header}\nA;{cells}\nB;{cells}\n"), Recorder()
    x, y = found.axis("lon", "x"), found.axis("lat", "y")
    return read_positions(found, x, y, NumberFormat(), log.progress).xy[0].tolist(), log.text


@pytest.mark.parametrize(
    ("header", "cells"),
    [
        *(
            (header, "33.5;70.25")
            for header in (
                *("South Latitude;West Longitude", "LatitudeS;LongitudeW", "LATS;LONW"),
                *("Latitude S;Longitude W", "Latitud Sur;Longitud Oeste", "Lat - S;Lon - W"),
                "Latitude (decimal degrees S);Longitude (decimal degrees W)",
                *("lat;lon\n;°S;°W", "lat;lon\n;degrees_south;degrees_west"),
            )
        ),
        ("Latitude (DMS S);Longitude (DMS W)", "33 30 00;70 15 00"),
        ("Latitude (S);Longitude (W)", "33.5 S;70.25 W"),
        ("lat;lon;NS;EW", "33.5;70.25;S;W"),
        ("lat;North/South;lon;East/West", "33.5;South;70.25;West"),
        ("lat;lon;Latitude sign;Longitude sign", "33.5;70.25;S;W"),
        ("lat;a;lon;b", "33.5;S;70.25;W"),
        ("lat_deg;lat_dec_min;lon_deg;lon_dec_min", "-33;30.0;-70;15.0"),
        ("lat;latmin;lon;lonmin", "-33;30;-70;-15"),
        ("LATDEG;LONDEG;LATMIN;LONMIN", "-33;-70;30;15"),
        ("Lat (°S);Lat (');Lon (°W);Lon (')", "33;30;70;15"),
        ("Lat;Min;Sec;NS;Lon;Min;Sec;EW", "33;29;60;S;70;15;;W"),
        ("Lat (DD.MM);Lon (DDD.MMSS)", "-33.3;-70.1500"),
        ("lat;lon\n;dd.mmss;dd.mmss", "33,30000 S;70,15 W"),
        ("latd;latm;lats;lond;lonm;lons", "-33;30;0;-70;15;0"),
    ],
)
def test_stated_hemispheres_and_minutes_are_applied(header, cells):
    assert position(header, cells)[0] == pytest.approx([-70.25, -33.5])


@pytest.mark.parametrize(
    ("header", "more"),
    [
        *((header, "") for header in ("lats;lons", "lat_s;lon_s", "Lat (d m s);Lon (o)")),
        ("Lat (S negative);Lon (- for W)", ""),
        ("Lat (N/S);Lon (E+, W-)", ""),
        ("South lat;West lon;North lat;East lon", ";34;71"),
        ("lat;lon;Min;Max", ";12;25"),
        ("lat;lon;wind", ";W"),
    ],
)
def test_other_words_and_columns_leave_a_position_alone(header, more):
    assert position(header, f"33;70{more}")[0] == [70, 33]


def test_the_half_of_a_utm_zone_is_no_sign():
    assert position("x;y;Hemisphere", "350000;6200000;S")[0] == [350000, 6200000]


def test_negative_numbers_under_a_stated_west_are_kept_with_a_warning():
    found, log = position("lat;Lon W", "33.5;-70.25")
    assert found == [-70.25, 33.5] and "signs were kept" in log


def test_the_sign_may_stand_on_the_first_part_that_is_not_zero():
    header = "lat;lat_min;lat_sec;lon;lon_min;lon_sec"
    assert position(header, "0;0;-36;0;-15;0")[0] == pytest.approx([-0.25, -0.01])
    assert position(header, "1;;36;0;15;")[0] == pytest.approx([0.25, 1.01])
    with pytest.raises(InputError, match="neither a number nor an angle"):
        position(header, "1;0;0;7;-15;0")


@pytest.mark.parametrize(
    ("header", "cells", "warns"),
    [
        ("lat;a;lon;b", "51;30;7;15.5", True),
        ("lat;lon;a;b", "51;7;30;15", True),
        ("lat;a;lon;b", "51.5;30;7;15", False),
        ("lat;a;lon;b", "51;30;7;75", False),
    ],
)
def test_minutes_under_unknown_names_give_a_warning(header, cells, warns):
    assert ("whole degrees" in position(header, cells)[1]) == warns


@pytest.mark.parametrize(
    "notes",
    [
        "Latitude (°S): 40.0\nLongitude (°W): 105.25",
        "Latitude: 40.0 (S)\nLongitude: 105.25 (degrees west)",
        "Latitude: 40.0 decimal degrees S\nLongitude: 105.25 [W]",
        "South Latitude;40\nWest Longitude;105,25",
        "Lat (°S): 40.0 Lon (°W): 105.25",
        "South latitude 40.0; West longitude 105.25",
        "Latitude (S): -40.0\nLongitude (W): -105.25",
    ],
)
def test_stated_hemispheres_above_the_header(notes):
    found = table(f"{notes}\ndate;T\n2021-03-14;1\n2021-03-15;2\n").notes
    assert (float(found["lat"]), float(found["lon"])) == (-40, -105.25)


RANDOM = random.Random(0)
COLUMNS = {
    "decimals": [round(RANDOM.uniform(1, 90), 1) for _ in range(40)],
    "whole": [RANDOM.randrange(20, 60) for _ in range(40)],
    "few": [RANDOM.randrange(3) for _ in range(40)],
    "rows": range(1, 41),
    "serial": range(700, 820, 3),
    "fixed": [457.5] * 20 + [12.5] * 20,
}


def value_among(columns, progress=SILENT):
    names, kinds = zip(*(each.split("=") for each in columns.split(";")))
    rows = enumerate(zip(*(COLUMNS[kind] for kind in kinds)))
    lines = [
        ";".join(map(str, (*row, "AB"[n // 20], f"2020-01-{n % 20 + 1:02}"))) for n, row in rows
    ]
    text = "\n".join([";".join((*names, "station", "date")), *lines])
    return SeriesImport().read(table(text), None, progress=progress).used[-1]


@pytest.mark.parametrize(
    "columns",
    [
        *("COD=decimals", "COD (mg/L)=whole", "Weather code=few;QC=few", "rain=rows"),
        *("Q=decimals;=rows", "Q=few;=rows", "Q=whole;Obs=rows", "rain=few;=serial"),
        *("Elevation (m)=decimals;Sample No=serial", "rain=few;Elevation=fixed"),
        *("rain=decimals;Q=few", "rain=whole;Quality=few", "value=rows;rain=decimals"),
    ],
)
def test_the_first_of_these_columns_is_the_value(columns):
    assert value_among(columns) == columns.partition("=")[0]


@pytest.mark.parametrize(
    "columns",
    [
        *("COD (mg/L)=decimals;BOD (mg/L)=decimals", "COD=whole;BOD=whole", "Q=whole;T=decimals"),
        *("Air Quality Index=whole;Hours=few", "Elevation=decimals;Bottle=serial"),
        *("Sunspot number=whole;T=decimals", "=rows;Elevation=fixed"),
    ],
)
def test_an_unclear_value_is_asked_for(columns):
    with pytest.raises(InputError, match="not clear"):
        value_among(columns)


@pytest.mark.parametrize("rival", ["Altitude=decimals", "QC=whole"])
def test_a_varied_column_that_is_passed_over_is_named(rival):
    log = Recorder()
    assert value_among(f"{rival};T=decimals", log.progress) == "T"
    assert f"another column ({rival.partition('=')[0]})" in log.text


def timed(header, time="01/02/2020 12:00"):
    return table(f"{header}\n{time};1.5\n{time};2.5\n")


def times(found, progress=SILENT, **dates):
    records = SeriesImport(dates=DateFormat(**dates)).read(found, None, progress=progress)
    return [f"{to_datetime(each):%m-%d %H:%M}" for each in records.times.values]


@pytest.mark.parametrize(
    ("header", "dates", "expected"),
    [
        ("time;T\ndd/mm/yyyy UTC-05:00;degC", {}, "02-01 17:00"),
        ("time;T\n%m/%d/%Y;degC\nGMT+5:30;Avg", {}, "01-02 06:30"),
        ("time (UTC+1);T\nTT.MM.JJJJ;°C", {}, "02-01 11:00"),
        ("time;T\ndd/mm/yyyy UTC-05:00;degC", {"day_first": False, "zone": "UTC"}, "01-02 12:00"),
    ],
)
def test_a_stated_zone_and_order_are_used_unless_the_user_sets_them(header, dates, expected):
    assert times(timed(header), **dates) == [expected] * 2


def test_the_cells_outweigh_a_stated_order_and_zone():
    found = timed("time;T\ndd/mm/yyyy UTC-5;degC", "01/13/2020 12:00Z")
    assert times(found) == ["01-13 12:00"] * 2


def test_each_file_keeps_its_own_zone():
    headers = ("time;T", "time;T\nUTC-5;degC", "time;T", "time;T\nUTC+2;degC")
    found = joined([timed(each, "2020-01-02 12:00") for each in headers], "all", SILENT)
    assert times(found)[::2] == ["01-02 12:00", "01-02 17:00", "01-02 12:00", "01-02 10:00"]


@pytest.mark.parametrize(
    ("header", "more", "expected"),
    [
        ("Time zone: UTC-05:00\ntime;T", "", "17:00"),
        ("# UTC offset;+2\ntime;T", "", "10:00"),
        ("time;UTC offset;T", ";-05:00", "17:00"),
        ("time;tz;T", ";5.5", "06:30"),
        ("time;Time zone;T", ";Europe/Paris", "11:00"),
        ("time (UTC);tz;T", ";Europe/Paris", "12:00"),
        ("Retrieved at noon, UTC+2\ntime;T", "", "12:00"),
    ],
)
def test_a_zone_above_the_header_or_in_a_column_is_used(header, more, expected):
    found = timed(header, f"2020-01-02 12:00{more}")
    assert (
        times(found)
        == times(joined([found, found], "both", SILENT))[2:]
        == [f"01-02 {expected}"] * 2
    )


@pytest.mark.parametrize(
    ("header", "cells", "warns"),
    [
        ("time;T\nCST;degC", "2020-01-02 12:00", True),
        ("time (CST);T", "2020-01-02 12:00", True),
        ("time;tz_cd;T", "2020-01-02 12:00;CST", True),
        ("# All times are CST\ntime;T", "2020-01-02 12:00", True),
        ("time (CST);T", "2020-01-02", False),
    ],
)
def test_an_abbreviated_zone_gives_a_warning(header, cells, warns):
    log = Recorder()
    times(timed(header, cells), log.progress)
    assert ("'CST', which is not exact" in log.text) == warns


@pytest.mark.parametrize("gap", [";", " "])
def test_a_column_of_am_and_pm_is_part_of_the_time(gap):
    clocks = "12:00;AM", "6:30;AM", "12:00;PM", "06:30;PM", "18:45;PM"
    rows = "".join(f"2020-01-02{gap}{clock};1.5\n" for clock in clocks)
    found = times(table(f"date{gap}time;AM/PM;T\n{rows}"))
    assert [each[6:] for each in found] == ["00:00", "06:30", "12:00", "18:30", "18:45"]


def test_am_and_pm_stay_a_field_beside_days_without_times():
    found = table("date;session;T\n2020-01-02;AM;1.5\n2020-01-02;PM;2.5\n")
    assert "session" not in SeriesImport().read(found, None).used


@pytest.mark.parametrize(("first", "warns"), [("2021-11-03", True), ("2021-02-27", False)])
def test_dates_that_a_spreadsheet_half_converted_give_a_warning(first, warns):
    log = Recorder()
    DateFormat().parse([first, "2021-12-03", "13/03/2021"], "day", log.progress)
    assert ("swapped the day and the month" in log.text) == warns


def test_words_after_the_last_column_become_remarks():
    text = "yyyy mm tmax sun\n2020 1 8.1 ---\n2020 2 8.2 50.1\n2020 3 8.3* 60.2# Not final\n"
    log = Recorder()
    found = table(text, log.progress).columns
    assert (found["sun"][2], found["remark"]) == ("60.2#", [None, None, "Not final"])
    assert "1 rows of 't' end in words" in log.text


@pytest.mark.parametrize("row", ["Town,North,2020-01-03,3,ok", "C,2020-01-03,3,5,ok"])
def test_a_shifted_row_is_refused(row):
    with pytest.raises(InputError, match="more cells"):
        table(f"id,date,v,flag\nA,2020-01-01,1,ok\n{row}\nB,2020-01-02,2,ok\n")


@pytest.mark.parametrize("prose", ['"Provisional data', 'Source,"Office', '"One\n"Two'])
@pytest.mark.parametrize(("cell", "note"), [("dry", "dry"), ('"a\n""b"",\n"', 'a\n"b",')])
def test_an_unclosed_quote_swallows_no_lines(prose, cell, note):
    found = table(f"{prose}\ndate,note,v\n2020-01-01,{cell},1\n2020-01-02,wet,2\n").columns
    assert (found["note"], found["v"]) == ([note, "wet"], ["1", "2"])


def workbook(kind, rows, spans):
    """`spans` has the number of rows that the cell at each row and column is merged down."""
    if kind == "ods":
        cells = [
            "".join(
                f'<table-cell table:number-rows-spanned="{spans.get((r, c), 1)}">'
                f"<p>{cell}</p></table-cell>"
                for c, cell in enumerate(row)
            )
            for r, row in enumerate(rows)
        ]
        lines = "".join(f"<table-row>{each}</table-row>" for each in cells)
        parts = {"content.xml": f'<table table:name="S">{lines}</table>'}
    else:
        cells = ["".join(f'<c t="str"><v>{cell}</v></c>' for cell in row) for row in rows]
        areas = [f"{'ABCD'[c]}{r + 1}:{'ABCD'[c]}{r + n}" for (r, c), n in spans.items()]
        parts = {
            "xl/workbook.xml": '<sheet name="S" r:id="1"/>',
            "xl/_rels/workbook.xml.rels": '<Relationship Id="1" Target="s.xml"/>',
            "xl/s.xml": "<s>"
            + "".join(f"<row>{each}</row>" for each in cells)
            + "".join(f'<mergeCell ref="{area}"/>' for area in areas)
            + "</s>",
        }
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return content.getvalue()


@pytest.mark.parametrize("kind", ["xlsx", "ods"])
def test_merged_cells_fill_their_records_but_no_header_and_no_total(kind):
    lines = ["id,lat,date,rain", ",deg,,mm", "7,50,2020-01-01,1", ",,2020-01-02,9", ",,2020-01-03,"]
    spans = {(0, 0): 2, (2, 0): 3, (2, 1): 3, (3, 3): 2}
    content = workbook(kind, [line.split(",") for line in lines], spans)
    rows = read_sheet(content, "b", "", SILENT).rows.values()
    np.testing.assert_equal(
        [",".join(row) for row in rows], [*lines[:3], "7,50,2020-01-02,9", "7,50,2020-01-03"]
    )
