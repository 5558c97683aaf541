"""Windows whose variogram reaches no sill are flagged wherever their range is shown."""

import numpy as np
import pytest
from qgis.core import QgsRasterLayer
from scipy.spatial.distance import pdist
from support.layers import ORIGIN, TEMPORARY, Log, Raster, column, opened, points, run

from warpkrige.core import MovingWindow, Samples, Sites
from warpkrige.core.methods.window.model import FITTED, NO_SILL


def slope_and_noise(count=200):
    """A steep, smooth slope in the east, and noise on level ground in the west."""
    rng = np.random.default_rng(0)
    coords = rng.uniform(0, 100, (count, 2))
    wave = np.sin(coords[:, 0] / 2.5) * np.sin(coords[:, 1] / 2.5)
    return coords, np.maximum(coords[:, 0] - 50, 0) + wave + 0.1 * rng.normal(size=count)


def test_haas_windows_are_flagged_where_their_curve_rises_past_their_classes():
    coords, values = slope_and_noise()
    model = MovingWindow(as_published=True).fit(Samples(coords, values))
    found, fitted = model.predict(Sites(coords)).details, model.windows(coords).variograms
    ranges, sills = np.ravel(fitted.range), np.ravel(fitted.sill)
    is_flagged, is_plain = found["flag"] == NO_SILL, found["flag"] == FITTED
    assert is_flagged[coords[:, 0] > 65].mean() > 0.8 > 0.3 > is_flagged[coords[:, 0] < 25].mean()
    longest = np.array([model.sample_variogram(each).lags.max() for each in coords])
    assert np.all(ranges[is_flagged] > longest[is_flagged])
    assert np.all(ranges[is_plain] < longest[is_plain] + model.lag)
    assert ranges.max() > 1000 > 1.2 * pdist(coords).max() > found["range"].max()
    is_kept = ranges < 100
    np.testing.assert_array_equal(found["range"][is_kept], ranges[is_kept])
    np.testing.assert_array_equal(found["sill"][is_kept], sills[is_kept])
    row = ranges.argmax()
    nugget, share = np.ravel(fitted.nugget)[row], found["range"][row] / ranges[row]
    reached = nugget + (sills[row] - nugget) * (1.5 * share - 0.5 * share**3)
    assert found["sill"][row] == pytest.approx(reached)
    assert model.explain(Sites(coords[[row]])).has_no_sill


@pytest.mark.parametrize("method", [MovingWindow(shape="exponential"), MovingWindow(40)])
def test_likelihood_windows_are_flagged_only_where_the_range_exceeds_the_data(method):
    coords, _ = slope_and_noise(60)
    noise = np.random.default_rng(1).normal(size=60)
    for values, code in ((coords[:, 0] + 0.1 * noise, NO_SILL), (noise, FITTED)):
        found = method.fit(Samples(coords, values)).predict(Sites(coords)).details
        assert set(found["flag"]) == {code}
        assert found["range"].max() < 1.2 * pdist(coords).max()


def test_the_raster_its_style_the_ellipses_the_log_and_the_report_all_say_so(tmp_path):
    (coords, values), log = slope_and_noise(), Log()
    files = {"OUTPUT_PARAMETERS": tmp_path / "p.tif", "OUTPUT_REPORT": tmp_path / "r.html"}
    given = {"INPUT": points(ORIGIN + coords, z=values), "FIELD": "z", "MODE": 1, "CELL_SIZE": 5}
    found = run("movingwindowkriging", log, **given, **files, OUTPUT_ELLIPSES=TEMPORARY)
    raster = Raster(tmp_path / "p.tif")
    _, sill, reach, _, _, fallback = raster.values
    assert raster.metadata["WARPKRIGE_QUANTITY"] == "nugget,sill,range,radius,sites,fallback"
    assert np.all(fallback[reach > 100] > 0)
    assert np.any(fallback == NO_SILL)

    styled = QgsRasterLayer(str(tmp_path / "p.tif"))
    top = styled.renderer().shader().rasterShaderFunction().colorRampItemList()[-1]
    assert top.label.endswith("or more")
    assert top.value <= sill[fallback == 0].max() < sill.max()

    major, no_sill = (column(found["OUTPUT_ELLIPSES"], name) for name in ("major", "no_sill"))
    assert major.max() == pytest.approx(reach.max())
    assert major[no_sill == 0].max() < 100 < major[no_sill == 1].max()
    # The lattice has 14 places across the 100 m. The known ranges fill it, and no other overlaps.
    drawn = opened(found["OUTPUT_ELLIPSES"]).getFeatures()
    widths = np.array([each.geometry().boundingBox().width() for each in drawn])
    assert widths[no_sill == 1].max() < 100 / 14 < widths[no_sill == 0].max()

    assert sum("reach no sill" in each for each in log.warnings) == 1
    assert "drawn as grey crosses" in (tmp_path / "r.html").read_text(encoding="utf-8")
