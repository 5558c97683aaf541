"""Dates and times in workbooks, given as files and as layers."""

import random
import zipfile
from datetime import datetime, timedelta
from xml.sax.saxutils import quoteattr

import pytest
from osgeo import gdal
from qgis.core import QgsFeatureRequest, QgsProcessingException, QgsVectorLayer
from qgis.PyQt.QtCore import QDate
from support.data import Recorder
from support.layers import TEMPORARY, Log, cells, run

from warpkrige.algorithms.reading.covariates import Covariates
from warpkrige.algorithms.reading.layers import VectorSource
from warpkrige.algorithms.reading.series import SeriesFields, read_series
from warpkrige.core.data.parsing.workbooks.opening import read_sheet
from warpkrige.core.runtime.progress import SILENT

SCHEMAS = "http://schemas.openxmlformats.org"
LINKS = f"{SCHEMAS}/officeDocument/2006/relationships"
#: Excel shows this day as 44261, or as 42799 in a workbook that counts from 1904.
DAY, HOURS = datetime(2021, 3, 6), (0, 7, 14, 21, 28)
EXPECTED = [f"{DAY + timedelta(hours=hour):%Y-%m-%d %H:%M}" for hour in HOURS]
HEADER, SHORT_HOUR = ["lon", "lat", "date", "v"], "m/d/yy h:mm;@"


def write_xlsx(path, sheets, from_1904=False):
    """A cell is a text, a number, or a number or ISO text with its format's code or number.

    A sheet whose name starts with an underscore is hidden.
    """
    lines = [line for rows in sheets.values() for line in rows]
    formats = [0, *{cell[1]: 0 for line in lines for cell in line if isinstance(cell, tuple)}]

    def written(cell, place):
        if isinstance(cell, str):
            return f'<c r="{place}" t="inlineStr"><is><t>{cell}</t></is></c>'
        value, code = cell if isinstance(cell, tuple) else (cell, 0)
        kind = ' t="d"' * isinstance(value, str)
        return f'<c r="{place}" s="{formats.index(code)}"{kind}><v>{value}</v></c>'

    codes = {164 + n: code for n, code in enumerate(formats) if isinstance(code, str)}
    kind = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    parts = {
        "[Content_Types].xml": f'<Types><Override ContentType="{kind}"/></Types>',
        "xl/workbook.xml": f'<workbook xmlns:r="{LINKS}">'
        f'<workbookPr date1904="{int(from_1904)}"/><sheets>'
        + "".join(
            f'<sheet name="{name}" r:id="{name}"' + ' state="hidden"' * (name[0] == "_") + "/>"
            for name in sheets
        )
        + "</sheets></workbook>",
        "xl/_rels/workbook.xml.rels": "<Relationships>"
        + "".join(
            f'<Relationship Id="{name}" Type="{LINKS}/worksheet" Target="worksheets/{name}.xml"/>'
            for name in sheets
        )
        + "</Relationships>",
        "xl/styles.xml": "<styleSheet><numFmts>"
        + "".join(f'<numFmt numFmtId="{n}" formatCode={quoteattr(c)}/>' for n, c in codes.items())
        + "</numFmts><cellXfs>"
        + "".join(
            f'<xf numFmtId="{164 + n if isinstance(code, str) else code}"/>'
            for n, code in enumerate(formats)
        )
        + "</cellXfs></styleSheet>",
    }
    for name, rows in sheets.items():
        body = "".join(
            f'<row r="{n}">'
            + "".join(written(cell, f"{letter}{n}") for letter, cell in zip("ABCDEF", row))
            + "</row>"
            for n, row in enumerate(rows, 1)
            if row
        )
        parts[f"xl/worksheets/{name}.xml"] = f"<worksheet><sheetData>{body}</sheetData></worksheet>"
    return zipped(path, parts)


def zipped(path, parts):
    with zipfile.ZipFile(path, "w") as book:
        for name, text in parts.items():
            book.writestr(name, text)
    return path


def readings(code=SHORT_HOUR, system="1900"):
    def stored(hour):
        if system == "iso":
            return (DAY + timedelta(hours=hour)).isoformat()
        return {"1900": 44261, "1904": 42799}[system] + hour / 24

    return [HEADER, *([5, 50, (stored(hour), code), n] for n, hour in enumerate(HOURS))]


def book(folder, code=SHORT_HOUR, system="1900"):
    return write_xlsx(folder / "m.xlsx", {"S": readings(code, system)}, system == "1904")


def imported_times(source, log=None, **more):
    result = run("importseries", log, INPUT=source, OUTPUT=TEMPORARY, **more)["OUTPUT"]
    return [each.toUTC().toString("yyyy-MM-dd hh:mm") for each in cells(result, "time")]


def loaded(path, subset=""):
    layer = QgsVectorLayer(str(path), "book", "ogr")
    assert layer.isValid() and layer.setSubsetString(subset)
    return layer


@pytest.mark.parametrize("system", ["1900", "1904", "iso"])
@pytest.mark.parametrize(
    "code",
    [
        SHORT_HOUR,
        22,
        14,
        "[$-409]d-mmm-yy\\ h:mm\\ AM/PM",
        "D.M.YYYY H:MM",
        'yyyy"年"m"月"d"日" h"時"',
    ],
)
def test_hours_survive_in_a_file_and_in_a_filtered_layer(code, system, tmp_path):
    path = book(tmp_path, code, system)
    assert imported_times(path) == imported_times(loaded(path)) == EXPECTED
    assert imported_times(loaded(path, "v > 0")) == EXPECTED[1:]


@pytest.mark.parametrize("system", ["1900", "1904"])
@pytest.mark.parametrize("code", [18, 20, 21, 46, "h:mm;@", "[$-F400]h:mm:ss\\ AM/PM", "hh:mm"])
def test_a_column_of_days_and_one_of_times(code, system, tmp_path):
    day = {"1900": 44261, "1904": 42799}[system]
    rows = [[5, 50, (day + h // 24, 14), n, (h % 24 / 24, code)] for n, h in enumerate(HOURS)]
    path = write_xlsx(tmp_path / "m.xlsx", {"S": [[*HEADER, "time"], *rows]}, system == "1904")
    assert imported_times(path) == EXPECTED
    assert imported_times(loaded(path, "v > 0")) == EXPECTED[1:]


@pytest.mark.parametrize("start", [0, 44261])
def test_times_that_run_on_past_midnight_or_hide_a_date(start, tmp_path):
    rows = [[5, 50, (44261 + h // 24, 14), n, (start + h / 24, 20)] for n, h in enumerate(HOURS)]
    path = write_xlsx(tmp_path / "m.xlsx", {"S": [[*HEADER, "time"], *rows]})
    assert imported_times(path) == EXPECTED


def test_midnight_is_local_like_the_other_hours(tmp_path):
    assert imported_times(book(tmp_path, 14), TIME_ZONE="+01:00")[0] == "2021-03-05 23:00"


@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ((1, 14), "1900-01-01"),
        ((61, 14), "1900-03-01"),
        ((44261.3333332986, 22), "2021-03-06 08:00:00"),
        ((1, 20), "24:00:00"),
        ((47.51 / 24, 46), "47:30:36"),
        (("07:20:00", 20), "07:20:00"),
        (("2021-03-06T07:20:00+02:00", 22), "2021-03-06T07:20:00+02:00"),
        *(
            ((1.5, code), 1.5)
            for code in ('0.0 "days"', "[Red]0.0", "0.0E+00", "General\\ \\m", 10)
        ),
    ],
)
def test_single_cells(cell, expected, tmp_path):
    path = write_xlsx(tmp_path / "m.xlsx", {"S": [[cell]]})
    assert read_sheet(path.read_bytes(), "m", "", SILENT).rows == {1: [expected]}


def test_any_second_of_two_centuries_comes_back(tmp_path):
    rng = random.Random(0)
    moments = [datetime(1905, 1, 1) + timedelta(0, rng.randrange(6 * 10**9)) for _ in range(300)]
    for zero, from_1904 in ((datetime(1899, 12, 30), False), (datetime(1904, 1, 1), True)):
        rows = [[(f"{(each - zero) / timedelta(1):.15g}", SHORT_HOUR)] for each in moments]
        rows = [[(float(text), code)] for ((text, code),) in rows]
        content = write_xlsx(tmp_path / "m.xlsx", {"S": rows}, from_1904).read_bytes()
        found = read_sheet(content, "m", "", SILENT).rows
        assert list(found.values()) == [[str(each)] for each in moments]


def test_shared_texts_are_read_without_their_phonetic_guides(tmp_path):
    with zipfile.ZipFile(book(tmp_path)) as source:
        parts = {name: source.read(name) for name in source.namelist()}
    parts["xl/sharedStrings.xml"] = (
        "<x:sst xmlns:x='x'><x:si><x:t/></x:si><x:si><x:r><x:t>PM</x:t></x:r><x:r><x:t>10</x:t>"
        "</x:r><x:rPh><x:t>guide</x:t></x:rPh></x:si></x:sst>"
    )
    parts["xl/worksheets/S.xml"] = (
        '<worksheet><row><c t="s"><v>1</v></c><c t="s"><v>0</v></c><c><f>1+1</f><v>2</v></c>'
        '<c r="AB1" t="e"><v>#N/A</v></c></row></worksheet>'
    )
    found = read_sheet(zipped(tmp_path / "s.xlsx", parts).read_bytes(), "s", "", SILENT)
    assert found.rows == {1: ["PM10", "", 2, *[""] * 24, "#N/A"]}


def test_a_number_cell_is_no_text_for_the_decimal_mark_to_regroup(tmp_path):
    path = write_xlsx(tmp_path / "m.xlsx", {"S": [HEADER, [5, 50, "2021-03-06", 1.234]]})
    result = run("importseries", INPUT=path, DECIMAL_MARK=2, OUTPUT=TEMPORARY)["OUTPUT"]
    assert cells(result, "value") == [1.234]


def test_hidden_sheets_and_covers_are_passed_over_unless_chosen(tmp_path):
    sheets = {"_old": readings()[:3], "cover": [["Read me"]], "S": readings(), "T": readings()[:4]}
    path, log = write_xlsx(tmp_path / "m.xlsx", sheets), Log()
    assert imported_times(path, log) == EXPECTED
    assert "The sheet 'S'" in log.warnings[0]
    assert imported_times(loaded(f"{path}|layername=_old")) == EXPECTED[:2]
    assert imported_times(loaded(f"{path}|layerid=3")) == EXPECTED[:3]


def test_a_workbook_in_a_zip(tmp_path):
    archive = zipped(tmp_path / "all.zip", {"m.xlsx": book(tmp_path).read_bytes()})
    assert imported_times(archive) == EXPECTED


@pytest.mark.parametrize("part", ["<worksheet><row>", '<!DOCTYPE a [<!ENTITY b "c">]><a/>', None])
def test_a_damaged_workbook_is_refused(part, tmp_path):
    with zipfile.ZipFile(book(tmp_path)) as source:
        parts = {name: source.read(name) for name in source.namelist() if "worksheets" not in name}
    parts.update({"xl/worksheets/S.xml": part} if part else {})
    with pytest.raises(QgsProcessingException, match="cannot be read as a workbook"):
        imported_times(zipped(tmp_path / "bad.xlsx", parts))


def test_an_opendocument_sheet(tmp_path):
    def cell(kind, attribute, value, more=""):
        return f'<table:table-cell office:value-type="{kind}" office:{attribute}="{value}" {more}/>'

    def table(name, style, hours):
        header = "".join(
            '<table:table-cell office:value-type="string"><office:annotation><text:p>Check'
            f"</text:p></office:annotation><text:p>{title}</text:p></table:table-cell>"
            for title in (*HEADER, "time")
        )
        rows = [
            cell("float", "value", 5, 'table:number-columns-repeated="2"')
            + cell("date", "date-value", f"2021-03-0{6 + hour // 24}")
            + cell("float", "value", hour)
            + cell("time", "time-value", f"PT{hour % 24 - 1}H59M59.997S" if hour else "PT0S")
            for hour in hours
        ]
        body = "".join(f"<table:table-row>{row}</table:table-row>" for row in (header, *rows))
        rest = '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/>'
        return (
            f'<table:table table:name="{name}" table:style-name="{style}">{body}{rest}'
            "</table:table-row></table:table>"
        )

    content = (
        '<office:document-content><style:style style:name="off"><style:table-properties '
        f'table:display="false"/></style:style>{table("old", "off", HOURS[:2])}'
        f"{table('new', 'on', HOURS)}</office:document-content>"
    )
    assert imported_times(zipped(tmp_path / "m.ods", {"content.xml": content})) == EXPECTED


def as_points(folder, path, source="<SrcLayer>S</SrcLayer>"):
    (folder / "m.vrt").write_text(
        f'<OGRVRTDataSource><OGRVRTLayer name="m"><SrcDataSource>{path}</SrcDataSource>{source}'
        "<GeometryType>wkbPoint</GeometryType><LayerSRS>EPSG:4326</LayerSRS>"
        '<GeometryField encoding="PointFromColumns" x="lon" y="lat"/>'
        '<Field name="when" src="date" type="Date"/><Field name="v" type="Real"/>'
        "</OGRVRTLayer></OGRVRTDataSource>"
    )
    return QgsVectorLayer(str(folder / "m.vrt"), "points", "ogr")


def series_of(layer):
    log = Recorder()
    found = read_series(VectorSource(layer), SeriesFields("v", "when"), Covariates(), log.progress)
    return found.axis.labels(found.observations.steps), log.text


@pytest.mark.parametrize("system", ["1900", "1904", "iso"])
def test_time_algorithms_get_the_hours_of_a_workbook_behind_a_vrt(system, tmp_path):
    rows = readings(system=system)
    sheets = {"S": [*rows[:3], [], *rows[3:]]}
    path = write_xlsx(tmp_path / "m.xlsx", sheets, system == "1904")
    labels, log = series_of(as_points(tmp_path, path))
    assert [label[:16].replace("T", " ") for label in labels] == EXPECTED
    assert "read from 'm.xlsx' itself" in log


def test_features_that_are_not_numbered_by_row_get_a_warning(tmp_path):
    layer = as_points(tmp_path, book(tmp_path), "<SrcLayer>S</SrcLayer><FID>v</FID>")
    assert "could not be checked against 'm.xlsx'" in series_of(layer)[1]


def test_a_copy_that_has_lost_its_hours_gets_a_warning(tmp_path):
    copy = as_points(tmp_path, book(tmp_path)).materialize(QgsFeatureRequest())
    assert "QGIS may have dropped the hours" in series_of(copy)[1]


def test_an_unsaved_edit_is_kept(tmp_path):
    layer = loaded(book(tmp_path))
    assert layer.startEditing()
    layer.changeAttributeValue(6, 2, QDate(2021, 3, 9))
    found = imported_times(layer)
    layer.rollBack()
    assert found == [*EXPECTED[:4], "2021-03-09 00:00"]


@pytest.mark.parametrize(("driver", "ending"), [("ODS", "ods"), ("XLSX", "xlsx")])
def test_workbooks_that_qgis_reads_rightly_need_no_remark(driver, ending, tmp_path):
    path, log = tmp_path / f"m.{ending}", Log()
    (tmp_path / "m.csvt").write_text("Real,Real,DateTime,Real")
    lines = [f"5,50,{moment}:00,{n}\n" for n, moment in enumerate(EXPECTED)]
    (tmp_path / "m.csv").write_text("lon,lat,date,v\n" + "".join(lines))
    gdal.VectorTranslate(str(path), str(tmp_path / "m.csv"), format=driver)
    assert imported_times(path) == EXPECTED
    assert imported_times(loaded(path, "v > 0"), log) == EXPECTED[1:]
    assert "QGIS" not in log.text


def test_a_read_me_is_passed_over_and_a_refusal_names_the_sheet(tmp_path):
    notes = [["Title", "Rain"], ["Version", 2], ["Issued", (44261, 14)], ["Contact", "Office"]]
    path = write_xlsx(tmp_path / "m.xlsx", {"About": notes, "S": readings()})
    assert imported_times(path) == EXPECTED
    versions = [["Version", "Date"], [1, (44261, 14)], [2, (44290, 14)]]
    other = write_xlsx(tmp_path / "v.xlsx", {"Read me": versions, "S": readings()})
    assert imported_times(other) == EXPECTED
    with pytest.raises(QgsProcessingException, match=r"m\.xlsx \[About\]"):
        imported_times(loaded(f"{path}|layername=About"))
