"""More load never improves a resistance check that it drives, and more strength never worsens one."""

from fnmatch import fnmatch
from math import isclose

from hypothesis import assume, given, settings
from hypothesis import strategies as st

from codecheck.outcomes import Outcome
from tests.properties.generated import every_type_and_ruleset, quantities, result_or_none, scaled, walls

few = settings(max_examples=max(settings().max_examples // 12, 4))

LOADS = (
    "traffic.equivalent_height",
    "*.pressure",
    "seismic.peak_ground_acceleration",
    "*.collision_load",
    "*.horizontal",
    "*.horizontal_load",
)
STRENGTHS = ("*_strength", "*.strength", "*bearing_resistance", "*permissible_stress", "*.cohesion", "*.zinc_thickness")

# By wall type and field: the checks that it does not drive, or that the code's own formulas move the other way.
# Where the load is a live one, the last test here shows that the wall cannot pass by it.
# A wall with an abutment, anchors or further strata has that word after its type, as in "mse+abutment".
EXCEPTIONS = {
    # Least steel and least stirrups rise with the concrete's strength.
    "concrete* concrete.strength": ("*_minimum_reinforcement/*", "*_shear/*", "*_longitudinal_steel/*"),
    # Stronger bars deepen the compression block, which shortens the shear depth d − a/2.
    "* *yield_strength": ("stem_*shear/*", "toe_shear/*", "heel_shear/*", "key_shear/*", "facing*_shear/*"),
    # Traffic brings a resultant that lies behind the middle of the base forward.
    "concrete* traffic.*": ("*bearing/*", "eccentricity/*", "*_reverse_flexure/*", "heel_shear/*"),
    # The key carries the passive force, which an earthquake lowers and stronger ground raises.
    "concrete* seismic.*": ("*key_*/seismic",),
    "concrete* soils.foundation.*": ("*key_*",),
    # Bearing is checked with traffic on top, whose weight draws a resultant near the toe back toward the middle.
    "mse* traffic.*": ("bearing/seismic*",),
    # A footing's eccentricity shortens the triangle over which its horizontal load is spread, sparing a deep layer.
    # The load also brings a resultant that lies behind the middle of the footing forward.
    "mse+abutment* abutment.horizontal_load": ("*/layer-*", "abutment_bearing/*", "abutment_eccentricity/*"),
    "mse+abutment* traffic.*": ("*/layer-*",),
    "mse+abutment* seismic.*": ("*/seismic/layer-*",),
    # A load on one span relieves the next span, and the anchor beyond it.
    "soldier_pile+anchors* strip_loads*": ("anchor_*", "pile_*"),
    # More load takes a cantilever's pivot deeper, where a weak stratum leaves less force on it. The check never falls
    # below that of the wall with no traffic.
    "soldier_pile+strata traffic.*": ("pile_shear/*",),
}


def matching(names, patterns):
    return sorted(name for name in names if any(fnmatch(name, pattern) for pattern in patterns))


def margins(result):
    """Each resistance check's ratio. A failure with no ratio is the worst, and a pass with no demand the best."""
    unrated = {Outcome.FAIL: float("-inf"), Outcome.PASS: float("inf")}
    return {
        key: unrated[check.outcome] if check.ratio is None else check.ratio
        for key, check in result.checks.items()
        if check.calculation.clause.rule.resistance and check.outcome in unrated
    }


def changes(draw, wall_type, ruleset, patterns):
    """The field that was raised, and the margins that rose and that fell."""
    content, before = draw.draw(walls(wall_type, ruleset))
    fields = matching(quantities(content), patterns)
    if not fields:
        return "", [], []
    field = draw.draw(st.sampled_from(fields))
    after = result_or_none(scaled(content, {field: draw.draw(st.floats(1.05, 1.6))}), ruleset)
    assume(after)
    old, new = margins(before), margins(after)
    both = old.keys() & new.keys()

    kind = "+".join([wall_type, *(word for word in ("abutment", "anchors", "strata") if word in content)])
    both -= set(
        matching(both, [each for name in EXCEPTIONS if fnmatch(f"{kind} {field}", name) for each in EXCEPTIONS[name]])
    )
    moved = [key for key in both if not isclose(old[key], new[key], rel_tol=2e-3 if "stability" in key else 1e-6)]
    return (
        field,
        sorted(key for key in moved if new[key] > old[key]),
        sorted(key for key in moved if new[key] < old[key]),
    )


@every_type_and_ruleset
@few
@given(draw=st.data())
def test_more_load_improves_nothing_that_it_drives(wall_type, ruleset, draw):
    field, improved, _ = changes(draw, wall_type, ruleset, LOADS)
    assert not improved, f"more {field} improves {improved}"


@every_type_and_ruleset
@few
@given(draw=st.data())
def test_more_strength_worsens_nothing(wall_type, ruleset, draw):
    field, _, worsened = changes(draw, wall_type, ruleset, STRENGTHS)
    assert not worsened, f"more {field} worsens {worsened}"


def without_live_loads(content):
    lists = {key: content[key] for key in ("strip_loads", "concentrated_loads") if key in content}
    kept = {key: [load for load in loads if load["kind"] != "live"] for key, loads in lists.items()}
    return {key: value for key, value in (content | kept).items() if key != "traffic"}


@every_type_and_ruleset
@few
@given(draw=st.data())
def test_no_live_load_hides_a_worse_case(wall_type, ruleset, draw):
    """Whatever is worse without the live loads, some check of the loaded wall is at least as bad."""
    content, loaded = draw.draw(walls(wall_type, ruleset))
    bare = result_or_none(without_live_loads(content), ruleset)
    assume(bare)
    before, after = margins(loaded), margins(bare)
    covering = [loaded.checks[key].severity[1] for key in matching(loaded.checks, ("*without_live_load", "*_unaided"))]
    passing = {key for key in before.keys() & after.keys() if loaded.checks[key].outcome is Outcome.PASS}
    least = min([*before.values(), *covering], default=float("inf"))
    assert [key for key in passing if after[key] < least * (1 - (2e-3 if "stability" in key else 1e-6))] == []
