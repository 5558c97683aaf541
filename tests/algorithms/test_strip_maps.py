"""A report's map of a road or a river bank is wide enough to be read."""

import pytest
from matplotlib.figure import Figure

from warpkrige.algorithms.reports.plots import shape_map


@pytest.mark.parametrize(
    ("width", "height", "aspect", "title"),
    [
        (900, 100, 1, "tcdd"),
        (3555, 65, 14, "tcdd (widened 14 times)"),
        (65, 3555, 1 / 14, "tcdd (widened 14 times)"),
        (3555, 0, 1, "tcdd"),
    ],
)
def test_only_a_strip_is_widened_and_its_title_says_so(width, height, aspect, title):
    axes = Figure().add_subplot()
    axes.scatter([0, width], [0, height])
    shape_map(axes, "tcdd", 1)
    assert (axes.get_aspect(), axes.get_title("left")) == (aspect, title)
