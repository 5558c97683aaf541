"""Station records as agencies publish them."""

import zipfile

import pytest
from qgis.core import QgsProcessingException
from support.layers import TEMPORARY, Log, Raster, cells, run, vertices

HERE = "station,lon,lat,"


def imported(tmp_path, text, log=None, **more):
    (tmp_path / "m.csv").write_text(text, encoding="utf-8")
    return run("importseries", log, INPUT=tmp_path / "m.csv", OUTPUT=TEMPORARY, **more)["OUTPUT"]


def times(result):
    return [
        each.toUTC().toString("yyyy-MM-dd hh:mm")
        if hasattr(each, "toUTC")
        else each.toString("yyyy-MM-dd")
        for each in cells(result, "time")
    ]


def rows(header, *lines):
    return f"{HERE}{header},v\n" + "".join(f"A,5,50,{line},{n}\n" for n, line in enumerate(lines))


@pytest.mark.parametrize(
    ("header", "first", "second"),
    [
        ("Date,Hora UTC", "2021/03/14,2300 UTC", "2021/03/15,0000 UTC"),
        ("Data,Hora", "14/03/2021,2300", "15/03/2021,0"),
        ("Date,Time", "2021-03-14,23:00:00", "2021-03-14,24:00:00"),
        ("Date,Time Local", "3/14/2021,11:00 PM", "3/15/2021,12:00 AM"),
        ("Datum,Uhrzeit", "14.03.2021,23.00", "15.03.2021,00.00"),
        ("date,heure", "2021-03-14 00:00:00,23h", "2021-03-15 00:00:00,0h"),
        ("Fecha,Hora", "2021-03-14,23:00 - 00:00", "2021-03-15,00:00 - 01:00"),
        ("YYYYMMDD,HH", "20210314,23", "20210314,24"),
        ("#YY,MM,DD,hh,mm", "2021,03,14,23,00", "2021,03,15,00,00"),
        ("Stunde,Tag,Monat,Jahr", "23,14,März,2021", "0,15,März,2021"),
        ("anno,mese,giorno,ora,minuto", "2021,3,14,23,0", "2021,3,15,0,0"),
        ("Year,DOY,HHMM", "2021,73,2300", "2021,74,0"),
        ("MESS_DATUM,QN_9", "2021031423,3", "2021031500,3"),
        ("AAAAMMJJHH", "2021031423", "2021031500"),
        ("DATE", "20210314 23:00", "20210315 00:00"),
        ("when", "2021-03-14T23", "2021-03-15T00"),
        ("observed", "14MAR2021:23:00:00", "15MAR2021:00:00:00"),
        ("date", "44269.958333", "44270"),
        ("date,time", "44269,0.958333333", "44270,0"),
        ("timestamp", "1615762800", "1615766400"),
        (
            "Date Local,Time Local,Date GMT,Time GMT",
            "2021-03-14,17:00,2021-03-14,23:00",
            "2021-03-14,18:00,2021-03-15,00:00",
        ),
    ],
)
def test_a_time_spread_over_any_columns(header, first, second, tmp_path):
    result = imported(tmp_path, rows(header, first, second))
    assert times(result) == ["2021-03-14 23:00", "2021-03-15 00:00"]
    assert cells(result, "value") == [0, 1]


def test_the_time_of_a_maximum_is_not_the_time_of_the_row(tmp_path):
    text = rows("date,time of maximum", "2021-03-14,13:10", "2021-03-15,14:50")
    assert times(imported(tmp_path, text)) == ["2021-03-14", "2021-03-15"]


def test_numbers_are_dates_as_the_user_says(tmp_path):
    text, log = rows("t", "42799"), Log()
    assert cells(imported(tmp_path, text, log), "time") == [42799]
    assert "kept as plain numbers" in log.warnings[0]
    assert times(imported(tmp_path, text, TIME_NUMBERS=3)) == ["2021-03-06"]
    assert cells(imported(tmp_path, rows("date", "2021"), TIME_NUMBERS=1), "time") == [2021]


def test_a_workbook_from_1904_moves_its_dates_and_not_its_text(tmp_path):
    main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
    links = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
    package = "http://schemas.openxmlformats.org/package/2006"
    lines = [["lon", "lat", "date", "v"], [5, 50, 42799, 1], [5, 50, "2021/03/07", 2]]
    sheet = "".join(
        f'<row r="{n}">'
        + "".join(
            f'<c r="{letter}{n}" t="inlineStr"><is><t>{cell}</t></is></c>'
            if isinstance(cell, str)
            else f'<c r="{letter}{n}" s="{int(letter == "C")}"><v>{cell}</v></c>'
            for letter, cell in zip("ABCD", line)
        )
        + "</row>"
        for n, line in enumerate(lines, 1)
    )
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    parts = {
        "[Content_Types].xml": f'<Types><Override ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{links}"><workbookPr date1904="1"/>'
        '<sheets><sheet name="S" sheetId="1" r:id="a"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{package}/relationships">'
        f'<Relationship Id="a" Type="{links}/worksheet" Target="worksheets/s.xml"/>'
        "</Relationships>",
        "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs>'
        "</styleSheet>",
        "xl/worksheets/s.xml": f"<worksheet><sheetData>{sheet}</sheetData></worksheet>",
    }
    with zipfile.ZipFile(tmp_path / "m.xlsx", "w") as book:
        for name, text in parts.items():
            book.writestr(name, text)
    result = run("importseries", INPUT=tmp_path / "m.xlsx", OUTPUT=TEMPORARY)["OUTPUT"]
    assert times(result) == ["2021-03-06", "2021-03-07"]


def numbered(pattern, first, last):
    return ",".join(pattern.format(n) for n in range(first, last + 1))


@pytest.mark.parametrize(
    ("header", "line", "count", "first", "last"),
    [
        (
            "year,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec,Annual",
            "2020," + numbered("{}", 1, 12) + ",78",
            *(12, "2020-01-01", "2020-12-01"),
        ),
        ("Año,Ene,Feb,Mar", "2020,1,2,3", 3, "2020-01-01", "2020-03-01"),
        ("year,day,Jan,Feb,Mar", "2020,30,1,-,2", 2, "2020-01-30", "2020-03-30"),
        (
            f"Data,{numbered('Chuva{:02d}', 1, 31)},{numbered('Chuva{:02d}Status', 1, 31)}",
            f"01/02/2020,{numbered('{}', 1, 31)},{numbered('1', 1, 31)}",
            *(29, "2020-02-01", "2020-02-29"),
        ),
        (
            f"ANO,MES,DIA,{numbered('H{0:02d},V{0:02d}', 1, 24)}",
            f"2020,1,31,{numbered('{},V', 1, 24)}",
            *(24, "2020-01-31 01:00", "2020-02-01 00:00"),
        ),
    ],
)
def test_a_column_per_month_day_or_hour(header, line, count, first, last, tmp_path):
    result = imported(tmp_path, f"{HERE}{header}\nA,5,50,{line}\n")
    assert cells(result, "value") == list(range(1, count + 1))
    assert (times(result)[0], times(result)[-1]) == (first, last)


@pytest.mark.parametrize(
    "text",
    [
        "STATION:;Town\nLATITUDE:;-15,5\nLONGITUDE:;-47,25\nFOUNDED:;07/05/00\nData;T;\n"
        "2021/03/14;1,5;\n2021/03/15;2;\n",
        "Site Name,,Town\nLatitude,,-15.5\nLongitude,,-47.25\nDate,T,Status,Status\n"
        "2021-03-14,1.5,V,V\n2021-03-15,2,P,V\n\nEnd\n",
        "name,latitude,longitude,elevation,time zone\nTown,-15.5,-47.25,38,GMT\n\ntime,T\n"
        "2021-03-14,1.5\n2021-03-15,2\n",
        "# Station: Town\n# Lat: 15°30'S\n# Lon: 47°15'W\ndate,T\nUTC,degC\n2021-03-14,1.5\n"
        "2021-03-15,2\nMean,1.75\n",
        "Station: Town\nLat -15.5 Lon -47.25, 25m amsl\ndate\tT\n2021-03-14\t1.5\n2021-03-15\t2\n"
        "Source: the weather office\n",
    ],
)
def test_the_station_above_the_header(text, tmp_path):
    result = imported(tmp_path, text)
    assert vertices(result).tolist() == [[-47.25, -15.5]] * 2
    assert (cells(result, "station"), cells(result, "value")) == (["Town"] * 2, [1.5, 2])
    assert times(result) == ["2021-03-14", "2021-03-15"]


def test_rows_that_collapse_name_the_column_that_tells_them_apart(tmp_path):
    log = Log()
    lines = [f"2021-03-1{day},{gas},{day}{len(gas)}" for day in (4, 5) for gas in ("NO2", "O3")]
    imported(tmp_path, rows("date,gas,other", *lines), log, FIELD="v")
    assert "2 observations repeat" in log.warnings[0]
    assert "'gas' tells them apart (NO2, O3)" in log.warnings[0]


@pytest.fixture
def download(tmp_path):
    folder = tmp_path / "download"
    folder.mkdir()
    for n in range(6):
        head = f"ESTAÇÃO:;Vila {n}\nCODIGO:;A{n}\nLATITUDE:;-15,{n * n}\nLONGITUDE:;-47,{n}\n"
        lines = [
            f"2026/01/01;{hour:02d}00 UTC;{'' if hour == 3 else 0};{20 + hour},{n * hour % 7};\n"
            for hour in range(12)
        ]
        text = f"{head}Data;Hora UTC;CHUVA (mm);TEMPERATURA, BULBO SECO (°C);\n" + "".join(lines)
        (folder / f"X_A{n}.CSV").write_bytes(text.encode("latin-1"))
    (folder / "readme.txt").write_text("About these files\nThey are free.\nPlease cite us.\n")
    return folder


def test_a_folder_goes_to_an_animated_map(download, tmp_path):
    log, name = Log(), "TEMPERATURA, BULBO SECO (°C)"
    points = run("importseries", log, FOLDER=download, OUTPUT=tmp_path / "o.gpkg")["OUTPUT"]
    for words in (
        "So it is with 5 more files",
        "skipped: readme.txt",
        "The time comes from: Data, Hora UTC.",
        "72 observations were imported, at 6 places, from 2026-01-01T00:00:00Z to "
        "2026-01-01T11:00:00Z. The usual step is 1 hour.",
    ):
        assert words in log.text
    assert cells(points, "station")[:2] + cells(points, "name")[:1] == ["A0", "A1", "Vila 0"]
    series = {"INPUT": points, "FIELD": name, "TIME_FIELD": "time"}
    run("productsumkriging", **series, CELL_SIZE=0.05, OUTPUT=tmp_path / "e.tif")
    assert Raster(tmp_path / "e.tif").values.mean(axis=(1, 2))[[0, 11]] == pytest.approx(
        [20, 31.3], abs=0.3
    )


def test_files_a_list_and_a_zip_give_the_same(download, tmp_path):
    files = sorted(map(str, download.glob("*.CSV")))
    with zipfile.ZipFile(tmp_path / "all.zip", "w") as archive:
        for path in files:
            archive.write(path)
    for source in (
        {"FILES": files},
        {"INPUT": files},
        {"INPUT": download},
        {"FILES": [str(tmp_path / "all.zip")]},
    ):
        result = run("importseries", **source, FIELD="bulbo seco", OUTPUT=TEMPORARY)["OUTPUT"]
        assert cells(result, "value")[5:8] == [20, 21, 21.1]
    with pytest.raises(QgsProcessingException, match="would overwrite an input"):
        run("importseries", FOLDER=download, OUTPUT=files[0])


def test_file_names_are_the_stations_of_a_station_table(tmp_path):
    for code in (101, 102):
        (tmp_path / f"rain_{code}_daily.csv").write_text(f"date,at {code}\n2021-03-14,{code}\n")
    (tmp_path / "sites.csv").write_text("id,lon,lat\n102,6,51\n101,5,50\n")
    result = run("importseries", FOLDER=tmp_path, STATIONS=tmp_path / "sites.csv", OUTPUT=TEMPORARY)
    assert cells(result["OUTPUT"], "value") == [102, 101]
    assert vertices(result["OUTPUT"]).tolist() == [[6, 51], [5, 50]]
