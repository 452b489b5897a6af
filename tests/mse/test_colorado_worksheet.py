"""Colorado's worksheet B-504-H4."""

from tests.support.walls import checked


def test_a_geogrid_takes_the_scale_correction_of_the_worksheet():
    result = checked("cdot-40ft", "cdot-b504", {"products.hdpe-12000.scale_factor": None})
    assert result.quantities["pullout_scale/layer-20"].value == 0.6
