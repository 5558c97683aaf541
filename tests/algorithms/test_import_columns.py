"""The importer's choice of the station, the value and the position among a table's columns."""

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from support.layers import TEMPORARY, Log, cells, run, vertices

STATIONS = "Site,Lat,Lon\n004321,-30.5,140.5\n071234,-31.5,141.5\n"
RAIN = [0, 0, 1.5, 1.5, 3, 3]


def imported(folder, measurements, stations=None, log=None, **more):
    for name, text in (("INPUT", measurements), ("STATIONS", stations)):
        if text:
            more[name] = folder / f"{name}.csv"
            more[name].write_text(text, encoding="utf-8")
    return run("importseries", log, OUTPUT=TEMPORARY, **more)["OUTPUT"]


def rain(header, pattern, codes=(4321, 71234)):
    lines = [
        f"{pattern.format(code=code, other=code % 97, row=code + day)},2021-03-1{day},{day * 1.5}\n"
        for code in codes
        for day in range(3)
    ]
    return f"{header},date,rain\n" + "".join(lines)


@pytest.mark.parametrize(
    ("header", "pattern"),
    [
        ("Product,Weather service station number", "P1,{code}"),
        ("Product,Nº,StationNo", "P1,{other},{code}"),
        ("Messpunkt,Gemeinde", "{code},{other}"),
        ("name,station,SOUID", "Town,{code},{other}"),
        ("id,site_no,RECORD", "{row}0,{code},{row}"),
        ("station,copy", "{code},00{code}"),
    ],
)
def test_a_number_that_identifies_is_never_the_value(header, pattern, tmp_path):
    result = imported(tmp_path, rain(header, pattern), STATIONS)
    assert (cells(result, "value"), cells(result, "station")[:2]) == (RAIN, ["004321", "071234"])


@pytest.mark.parametrize("column", ["Agency station number", "Kennung"])
def test_nor_is_it_in_a_file_per_station(column, tmp_path):
    (tmp_path / "all").mkdir()
    for code in (4321, 71234):
        (tmp_path / "all" / f"rain_{code}.csv").write_text(rain(column, "{code}", [code]))
    assert cells(imported(tmp_path, None, STATIONS, FOLDER=tmp_path / "all"), "value") == RAIN


def test_files_by_period_are_not_taken_for_stations(tmp_path):
    for year in ("2020", "2021"):
        text = rain("Gauge no,lon,lat", "{code},{other},5").replace("2021", year)
        (tmp_path / f"{year}.csv").write_text(text)
    result = imported(tmp_path, None, FOLDER=tmp_path)
    assert (cells(result, "station"), cells(result, "value")) == (["4321", "71234"] * 6, RAIN * 2)


@pytest.mark.parametrize("name", ["Station pressure", "Number of birds", "NO", "Gauge height"])
def test_measurements_with_words_of_ids_in_their_names_stay_measurements(name, tmp_path):
    text = rain("station", "{code}").replace("rain", name)
    assert cells(imported(tmp_path, text, STATIONS), "value") == RAIN


@pytest.mark.parametrize("name", ["elevation", "WMO number"])
def test_an_empty_value_column_is_not_replaced_by_an_attribute(name, tmp_path):
    text = f"station,{name},date,rain\n4321,457,2021-03-14,\n4321,457,2021-03-15,\n"
    with pytest.raises(QgsProcessingException, match="which column"):
        imported(tmp_path, text, STATIONS)


def test_a_value_that_is_named_like_flags_is_pointed_out(tmp_path):
    log = Log()
    imported(tmp_path, rain("station", "{code}").replace("rain", "quality"), STATIONS, log)
    assert "'quality' was taken as the value" in log.warnings[0]


def located(folder, header, position, in_stations=False, **more):
    if in_stations:
        measurements = "id;date;v\nA;2021-03-14;1\n"
        return imported(folder, measurements, f"id;{header}\nA;{position}\n", **more)
    return imported(folder, f"id;{header};date;v\nA;{position};2021-03-14;1\n", **more)


@pytest.mark.parametrize("in_stations", [False, True])
@pytest.mark.parametrize(
    ("header", "position"),
    [
        ("lat;lon", "47°30'36\"S;0°15'W"),
        ("lat;lon", "-47,51;-0:15"),
        ("Y;X", "S 47 30 36;W 0 15 0"),
        ("LATITUD;LONGITUD", "473036S;001500W"),
        ("lat_dms;lon_dms", "-47 30 36;-0 15 0"),
        ("lat_deg;lat_min;lat_sec;lon_deg;lon_min;lon_sec", "-47;30;36;-0;15;0"),
        ("LatD;LatM;NS;LonD;LonM;EW", "47;30,6;S;0;15;W"),
        ("lat;lat_hem;lon;lon_hem", "47.51;S;0.25;W"),
        ("Latitude (°S);Longitude (degrees west)", "47.51;0.25"),
    ],
)
def test_positions_as_angles(header, position, in_stations, tmp_path):
    result = located(tmp_path, header, position, in_stations)
    np.testing.assert_allclose(vertices(result), [[-0.25, -47.51]], atol=1e-9)
    assert (result.crs().authid(), cells(result, "value")) == ("EPSG:4326", [1])


@pytest.mark.parametrize(("name", "lon", "warnings"), [("Länge", 8.5, 0), ("longitude", -8.5, 1)])
def test_the_letter_o_is_east_in_german_and_else_west_with_a_warning(name, lon, warnings, tmp_path):
    above = f"lat:;47°N\n{name}:;8°30'O\ndate;v\n2021-03-14;1\n2021-03-15;2\n"
    for text in (f"lat;{name};date;v\n47°N;8°30'O;2021-03-14;1\n", above):
        log = Log()
        assert vertices(imported(tmp_path, text, log=log))[0].tolist() == [lon, 47]
        assert len(log.warnings) == warnings


@pytest.mark.parametrize(
    ("position", "more", "cause"),
    [
        ("47°75';8°", {}, "'47°75'' in 'lat' is neither"),
        ("8°30'E;47°N", {}, "swapped"),
        ("473036;83000", {}, "not a longitude and a latitude"),
        ("47°30';8°", {"CRS": "EPSG:32632"}, "projected"),
    ],
)
def test_doubtful_positions_are_refused(position, more, cause, tmp_path):
    with pytest.raises(QgsProcessingException, match=cause):
        located(tmp_path, "lat;lon", position, **more)


def test_a_malformed_angle_above_the_header_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="47° 75'"):
        imported(tmp_path, "Lat: 47° 75'\nLon: 8°\ndate;v\n2021-03-14;1\n2021-03-15;2\n")


def test_a_station_off_the_globe_is_skipped_with_a_warning(tmp_path):
    log, text = Log(), rain("station", "{code}", (4321, 71234, 5))
    assert cells(imported(tmp_path, text, STATIONS + "5,-999,-999\n", log), "value") == RAIN
    assert "-999, -999" in log.warnings[0]


def test_bare_minutes_are_neither_the_value_nor_the_time(tmp_path):
    header = "Lat;Minutes;Lon;Minutes;date;hour;v\n"
    result = imported(tmp_path, header + "51;30;7;15;2021-03-14;6;1\n52;45;8;45;2021-03-14;6;2\n")
    assert vertices(result).tolist() == [[7.25, 51.5], [8.75, 52.75]]
    assert cells(result, "value") == [1, 2] and len(set(map(str, cells(result, "time")))) == 1
