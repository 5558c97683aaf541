"""A layer that is filtered or saved while it is being read gives all its rows, or an error."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException
from support.layers import GIVEN, TEMPORARY, Log, field_layer, opened, points, run, save

from warpkrige.algorithms.reading.features import read_point_columns
from warpkrige.algorithms.reading.layers import VectorSource
from warpkrige.core import InputError
from warpkrige.core.runtime.progress import SILENT


def numbered_layer(folder, ending):
    made = points(np.zeros((600, 2)), z=np.arange(600.0))
    if not ending:
        return made
    save(made, folder / f"z.{ending}")
    return opened(folder / f"z.{ending}")


@pytest.mark.parametrize("only", [None, list(range(2, 500, 2))])
def test_a_filter_loses_no_rows(only, tmp_path, monkeypatch):
    layer, read = numbered_layer(tmp_path, "gpkg"), VectorSource.features

    def with_a_filter_on_the_way(source, request):
        for count, feature in enumerate(read(source, request)):
            if count == 20 and not layer.subsetString():
                layer.setSubsetString("z < 100")
            yield feature

    monkeypatch.setattr(VectorSource, "features", with_a_filter_on_the_way)
    found = read_point_columns(VectorSource(layer, only), ["z"], SILENT)
    assert found.ids.tolist() == (only or list(range(1, 601)))


def test_ids_that_the_layer_lacks_are_no_disturbance(tmp_path):
    source = VectorSource(numbered_layer(tmp_path, "gpkg"), [5, 9999])
    assert [each.id() for each in source.features()] == [5]


def test_results_are_not_joined_to_the_rows_of_a_file_that_has_changed(tmp_path):
    save(field_layer(), path := tmp_path / "z.gpkg")
    log = Log()

    def delete_a_row(message):
        if message.startswith("Cross-validation"):
            ogr.Open(str(path), update=1).ExecuteSQL("DELETE FROM z WHERE fid = 3")

    log.pushInfo = delete_a_row
    with pytest.raises(QgsProcessingException, match="changed while it was in use"):
        run("kriging", log, INPUT=path, FIELD="z", **GIVEN, OUTPUT_VALIDATION=TEMPORARY)


@pytest.mark.parametrize("ending", ["gpkg", "shp", ""])
def test_saved_edits_stop_the_reading_of_a_file(ending, tmp_path):
    layer = numbered_layer(tmp_path, ending)
    source = VectorSource(layer)
    assert layer.startEditing() and layer.deleteFeature(3)
    assert len(list(source.features())) == 600
    assert layer.commitChanges()
    assert len(list(VectorSource(layer).features())) == 599
    if ending:
        with pytest.raises(InputError, match="changed while it was in use"):
            next(source.features())
    else:
        assert len(list(source.features())) == 600


def test_a_layer_is_not_changed_from_another_thread(tmp_path):
    layer = numbered_layer(tmp_path, "gpkg")
    before = layer.dynamicPropertyNames()
    with ThreadPoolExecutor(1) as pool:
        assert pool.submit(VectorSource, layer).result().count == 600
    assert layer.dynamicPropertyNames() == before
