"""However far from good practice, a valid wall gets outcomes and reasons."""

import json

from hypothesis import given, settings
from hypothesis import strategies as st

from codecheck.outcomes import Outcome
from codecheck_reports import json_result
from tests.properties.generated import every_type_and_ruleset, walls

WILD = st.sampled_from([0, 0.01, 0.1, 0.3, 0.5, 1.5, 2, 3, 10, 100]) | st.floats(0.2, 5)


@every_type_and_ruleset
@settings(max_examples=max(settings().max_examples // 8, 4))
@given(draw=st.data())
def test_no_valid_wall_gives_nan_or_a_fault(wall_type, ruleset, draw):
    _, result = draw.draw(walls(wall_type, ruleset, WILD))
    faults = {each.stop.message for each in result.calculations if each.stop and "could not be" in each.stop.message}
    assert faults == set()
    for check in result.checks.values():
        assert check.message or check.outcome in (Outcome.PASS, Outcome.FAIL), check.id
        assert check.message or check.ratio is not None or check.demand is not None, check.id
    # The renderer refuses NaN and infinity.
    assert json.loads(json_result.render([result], "us"))["walls"][0]["verdict"] == result.verdict
