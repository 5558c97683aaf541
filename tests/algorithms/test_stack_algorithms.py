from datetime import date

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProject, QgsRasterLayer, QgsRasterRange
from support import data
from support.layers import TEMPORARY, Log, Raster, boxes, cells, column, run, write_raster

from warpkrige.core import Neighbourhood, moran, space_time_index

NETCDF = str(data.SAMPLES / "bcsd_obs_1999.nc")
VALUES = np.random.default_rng(0).integers(0, 50, (12, 9, 11)).cumsum(axis=2).astype(float)
EXPECTED = moran(VALUES).value[:, 0]


def indices(log=None, **parameters):
    table = run("moran", log, OUTPUT=TEMPORARY, **parameters)["OUTPUT"]
    return column(table, "moran_i"), cells(table, "time")


@pytest.mark.parametrize(
    "source",
    [
        lambda: {"LAYERS": [NETCDF], "VARIABLE": "pr"},
        lambda: {"LAYERS": [f'NETCDF:"{NETCDF}":pr']},
        lambda: {"LAYERS": [QgsRasterLayer(f'NETCDF:"{NETCDF}":pr', "pr")]},
    ],
)
def test_moran_matches_spdep(source):
    for band, kind, *expected in data.reference("bcsd_pr_moran").tolist():
        table = run(
            "moran", **source(), NEIGHBOURHOOD=("queen", "rook").index(kind), OUTPUT=TEMPORARY
        )["OUTPUT"]
        np.testing.assert_allclose(
            [
                column(table, name)[band - 1]
                for name in ("n", "moran_i", "expected", "var_normal", "var_random")
            ],
            expected,
            1e-8,
        )
    assert table.fields().names() == [
        "band",
        "time",
        "lag",
        "n",
        "moran_i",
        "expected",
        "var_normal",
        "var_random",
        "z",
        "p",
    ]
    assert cells(table, "time")[1] == "1999-02-28"


@pytest.mark.parametrize(
    ("pattern", "last"),
    [("t{}.tif", "12"), ("ndvi_2016_{:03d}.tif", "2016-01-12"), ("{}.tif", "12")],
)
def test_files_are_ordered_by_time_or_naturally_despite_rounded_origins(pattern, last, tmp_path):
    paths = [
        write_raster(
            tmp_path / pattern.format(step + 1),
            grid,
            (5e-10 * step, 0),
            kind=(gdal.GDT_Int16, gdal.GDT_Float32)[step % 2],
        )
        for step, grid in enumerate(VALUES)
    ]
    (tmp_path / "notes.txt").write_text("not a raster")
    for source in ({"FOLDER": tmp_path}, {"LAYERS": sorted(paths, reverse=True)}):
        log = Log()
        found, times = indices(log, **source)
        np.testing.assert_allclose(found, EXPECTED)
        assert times[-1] == last
        assert f"The order is: {pattern.format(1)}" in log.text
    np.testing.assert_allclose(indices(LAYERS=paths[::-1], KEEP_ORDER=True)[0], EXPECTED[::-1])


def test_nodata_scale_mask_and_range_are_honoured(tmp_path):
    holed = VALUES.copy()
    holed[:, 2:4, 5], holed[:, 7, 7] = -3000, -1
    halves = [
        write_raster(
            tmp_path / f"{n}.tif",
            (holed[:6], np.where(holed == -3000, holed, 2 * holed + 4)[6:])[n],
            kind=gdal.GDT_Int16,
            nodata=-3000,
            scale=(1, 0.5)[n],
            offset=(0, -2)[n],
        )
        for n in (0, 1)
    ]
    layers = [QgsRasterLayer(path, str(n)) for n, path in enumerate(halves)]
    for made in layers:
        for band in range(1, 7):
            made.dataProvider().setUserNoDataValue(band, [QgsRasterRange(-1, -1)])
    settings = {
        "MASK": boxes((0, -8, 9, 0), origin=[0, 0]),
        "FIRST_STEP": 3,
        "LAST_STEP": 10,
        "NEIGHBOURHOOD": 1,
        "WEIGHTS": 1,
        "LAGS": 2,
        "TIME_LAG": 2,
    }
    results = run(
        "sti", LAYERS=layers, **settings, OUTPUT=TEMPORARY, OUTPUT_REPORT=tmp_path / "r.html"
    )
    expected = space_time_index(
        np.where(holed < 0, np.nan, holed)[2:10, :8, :9], Neighbourhood("rook", True), 2, 2
    )
    np.testing.assert_allclose(column(results["OUTPUT"], "sti"), expected.value)
    assert [results[name] for name in ("STI", "EXPECTED", "VARIANCE", "Z_SCORE")] == pytest.approx(
        [
            each[0]
            for each in (expected.value, expected.expected, expected.var_normal, expected.z_normal)
        ]
    )


def test_another_grid_is_refused_by_name_or_resampled(tmp_path):
    paths = [
        write_raster(tmp_path / "a.tif", VALUES[0]),
        write_raster(
            tmp_path / "fine.tif", np.kron(VALUES[1] / 4, np.ones((2, 2))), cell=0.5, scale=4
        ),
    ]
    with pytest.raises(QgsProcessingException, match=r"fine\.tif: the grid differs"):
        indices(LAYERS=paths)
    assert run("sti", LAYERS=paths, RESAMPLE=True, OUTPUT=TEMPORARY)["STI"] == pytest.approx(
        space_time_index(VALUES[:2]).value[0]
    )


def test_a_netcdf_file_asks_for_its_variable_and_level(tmp_path):
    with pytest.raises(QgsProcessingException, match="several variables: pr, tas"):
        indices(LAYERS=[NETCDF])
    source = gdal.Open(write_raster(tmp_path / "v.tif", VALUES))
    axes = {
        "NETCDF_DIM_EXTRA": "{time,level}",
        "NETCDF_DIM_time_DEF": "{6,6}",
        "NETCDF_DIM_time_VALUES": "{0,29,59,60,90,120}",
        "NETCDF_DIM_level_DEF": "{2,6}",
        "NETCDF_DIM_level_VALUES": "{500,850}",
    }
    copy = gdal.GetDriverByName("MEM").CreateCopy("", source)
    copy.SetMetadata({**axes, "time#units": "days since 2001-01-01", "time#calendar": "360_day"})
    gdal.GetDriverByName("netCDF").CreateCopy(str(tmp_path / "v.nc"), copy).FlushCache()
    with pytest.raises(QgsProcessingException, match="'level': 500, 850"):
        indices(LAYERS=[str(tmp_path / "v.nc")])
    found, times = indices(LAYERS=[str(tmp_path / "v.nc")], LEVEL=850)
    np.testing.assert_allclose(found, EXPECTED[1::2])
    assert times[2] == "2001-02-30"


def test_constant_and_empty_bands_give_empty_results_and_a_warning(tmp_path):
    stack, log = (
        write_raster(tmp_path / "s.tif", [VALUES[0], 0 * VALUES[0] + 0.1, np.nan * VALUES[0]]),
        Log(),
    )
    table = run(
        "moran",
        log,
        LAYERS=[stack],
        PERMUTATIONS=99,
        DETREND=3,
        LAGS=2,
        OUTPUT=TEMPORARY,
        OUTPUT_REPORT=tmp_path / "r.html",
    )["OUTPUT"]
    assert [value is None for value in cells(table, "p_permutation")] == [False] * 2 + [True] * 4
    assert "2 steps are constant" in log.warnings[0]
    run("localmoran", LAYERS=[stack], OUTPUT=tmp_path / "l.tif")
    assert np.isfinite(Raster(tmp_path / "l.tif").values).any(axis=(1, 2)).tolist() == [
        True,
        False,
        False,
    ]


def test_the_cluster_map_is_styled_and_an_island_is_nodata(tmp_path):
    grid = np.random.default_rng(0).normal(size=(40, 40))
    grid[5:12, 5:12] += 6
    grid[29:32, 29:32] = np.nan
    grid[30, 30] = 1
    outputs = {
        "OUTPUT": tmp_path / "i.tif",
        "OUTPUT_P": tmp_path / "p.tif",
        "OUTPUT_CLUSTERS": tmp_path / "c.tif",
    }
    run("localmoran", load=True, LAYERS=[write_raster(tmp_path / "in.tif", grid)], **outputs)
    value, p, clusters = (Raster(path).values[0] for path in outputs.values())
    assert (clusters[8, 8], clusters[20, 20]) == (1, 0)
    assert p[8, 8] < 1e-6 < 5 < value[8, 8]
    assert np.isnan([value[30, 30], p[30, 30], clusters[30, 30]]).all()
    assert (
        QgsProject.instance().mapLayersByName("c")[0].renderer().classes()[1].label
        == "High among high"
    )


def test_a_damaged_raster_is_named(tmp_path):
    (tmp_path / "broken.tif").write_bytes(b"II*\0 not a raster")
    with pytest.raises(QgsProcessingException, match=r"'broken\.tif' cannot be read"):
        indices(FOLDER=tmp_path)


MONTHS = [date(2017 + n // 12, n % 12 + 1, 15) for n in range(6, 18)]


def write_series(folder, pattern, values=VALUES):
    return [write_raster(folder / day.strftime(pattern), grid) for day, grid in zip(MONTHS, values)]


def test_dates_in_band_names_and_behind_a_virtual_raster(tmp_path):
    paths = write_series(tmp_path, "pr_%m_%Y_V.2.tif")
    gdal.BuildVRT(str(tmp_path / "all.vrt"), sorted(paths), separate=True).FlushCache()
    named = gdal.Open(write_raster(tmp_path / "named.tif", VALUES[::-1]), gdal.GA_Update)
    for number, day in enumerate(MONTHS[::-1], 1):
        named.GetRasterBand(number).SetDescription(day.strftime("X%Y.%m.01"))
    del named
    for layers in (paths, [str(tmp_path / "all.vrt")], [str(tmp_path / "named.tif")]):
        found, times = indices(LAYERS=layers)
        np.testing.assert_allclose(found, EXPECTED)
        assert times[0] == "2017-07-01"


def test_a_folder_of_several_series_asks_for_one(tmp_path):
    write_series(tmp_path, "M_%Y%j_NDVI.tif")
    write_series(tmp_path, "M_%Y%j_VI_Quality.tif", VALUES % 2)
    write_raster(tmp_path / "dem.tif", VALUES[0])
    log, expected = Log(), pytest.approx(space_time_index(VALUES).value[0])
    assert run("sti", log, FOLDER=tmp_path, OUTPUT=TEMPORARY)["STI"] == expected
    assert "13 rasters in the folder are not of this series" in log.warnings[0]
    write_series(tmp_path, "M_%Y%j_EVI.tif", VALUES % 7)
    with pytest.raises(QgsProcessingException, match=r"several series .*: EVI, NDVI\."):
        run("sti", FOLDER=tmp_path, OUTPUT=TEMPORARY)
    assert run("sti", FOLDER=tmp_path, VARIABLE="ndvi", OUTPUT=TEMPORARY)["STI"] == expected


def test_a_list_keeps_its_order_where_the_names_do_not_show_one(tmp_path):
    log = Log()
    np.testing.assert_allclose(
        indices(log, LAYERS=write_series(tmp_path, "%m-%y.tif"))[0], EXPECTED
    )
    assert "do not show the order" in log.warnings[0]


@pytest.mark.parametrize(
    ("code", "given", "is_left_out", "words"),
    [
        (-9999, "", True, "324 cells hold -9999, which the raster does not mark"),
        (-3.4e38, "", True, "324 cells hold -3.4e+38"),
        (-9999, "none", False, "The order is"),
        (-3000, "", False, "Many cells hold -3000"),
        (-3000, "7.5; -3000", True, "324 cells hold -3000, and were left out"),
    ],
)
def test_fill_values_are_noticed_or_named(code, given, is_left_out, words, tmp_path):
    log, filled = Log(), np.where(np.arange(11) < 3, code, VALUES)
    found = indices(log, LAYERS=[write_raster(tmp_path / "a.tif", filled)], MISSING_VALUE=given)[0]
    np.testing.assert_allclose(found, moran(VALUES[..., 3:] if is_left_out else filled).value[:, 0])
    assert words in log.text


def test_a_code_among_like_values_is_a_value(tmp_path):
    depths, log = -9999 + 30 * (VALUES - VALUES.min()), Log()
    found = indices(log, LAYERS=[write_raster(tmp_path / "a.tif", depths)])[0]
    np.testing.assert_allclose(found, EXPECTED)
    assert "left out" not in log.text


@pytest.mark.parametrize("crs", ["EPSG:4326", ""])
def test_a_mask_across_greenwich_on_a_raster_from_0_to_360(crs, tmp_path):
    world = np.random.default_rng(0).normal(size=(6, 36)).cumsum(axis=0)
    path = write_raster(tmp_path / "w.tif", world, (0, 30), 10, crs)
    mask = boxes((-40, -30, 30, 30), crs="EPSG:4326", origin=[0, 0])
    world[:, 3:32] = np.nan
    assert indices(LAYERS=[path], MASK=mask)[0] == pytest.approx(moran(world).value[0])


def test_a_raster_from_0_to_360_is_resampled_to_one_from_minus_180(tmp_path):
    world = np.random.default_rng(0).normal(size=(2, 6, 36)).cumsum(axis=1)
    paths = [
        write_raster(tmp_path / "a.tif", world[0], (-180, 30), 10, "EPSG:4326"),
        write_raster(tmp_path / "b.tif", np.roll(world[1], 18, axis=1), (0, 30), 10, "EPSG:4326"),
    ]
    np.testing.assert_allclose(indices(LAYERS=paths, RESAMPLE=True)[0], moran(world).value[:, 0])


@pytest.mark.parametrize(
    ("units", "first", "warns"),
    [
        ("Hours since 2020-01-01 00:00 -0600", "2020-01-01T07:00:00Z", False),
        ("moons since 2020-01-01", "1", True),
    ],
)
def test_cf_times_that_give_no_date_draw_a_warning(units, first, warns, tmp_path):
    path, log = write_raster(tmp_path / "s.tif", np.random.default_rng(0).random((3, 8, 8))), Log()
    stack = gdal.Open(path, gdal.GA_Update)
    stack.SetMetadata({"NETCDF_DIM_EXTRA": "{valid}", "valid#units": units})
    for band in (1, 2, 3):
        stack.GetRasterBand(band).SetMetadataItem("NETCDF_DIM_valid", str(band))
    del stack
    table = run("moran", log, LAYERS=[path], OUTPUT="memory:")["OUTPUT"]
    assert (cells(table, "time")[0], units in " ".join(log.warnings)) == (first, warns)
