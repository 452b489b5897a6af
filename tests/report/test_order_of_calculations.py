from codecheck_reports.audit.calculations import topics_of
from tests.support.walls import checked


def test_a_check_worked_again_follows_the_one_that_it_repeats():
    changes = {"seismic": None, "geotechnical.permissible_stress": "2.35 ksf", "water_table": {"depth": "21 ft"}}
    topics = {
        each.group.id: each for each in topics_of(checked("caltrans-concrete", changes=changes), []) if each.group
    }
    assert list(topics).index("bearing/service") < list(topics).index("without_groundwater")
    assert "bearing/service" not in [each.calculation.id for each in topics["without_groundwater"].shown]
