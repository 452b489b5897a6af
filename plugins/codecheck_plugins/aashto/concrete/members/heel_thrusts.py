"""The load on the heel from inclined earth forces on the two sides of the soil above it."""

from collections.abc import Sequence

from codecheck.plugin import KIP_FT_PER_FT, LRFD, Value, least, quantity, step, tan, total
from codecheck.walls.concrete_cantilever.members import Footing
from codecheck.walls.concrete_cantilever.wall import Methods
from codecheck_plugins.aashto.concrete.loads.earth_pressure import earth_load
from codecheck_plugins.aashto.concrete.loads.planes import Thrust
from codecheck_plugins.aashto.concrete.members.stem_loads import UnfactoredLoad
from codecheck_plugins.aashto.reinforced_concrete.loading import PointLoad, Pressure

# The numerical error of the wedge search, as a fraction of the stem's moment.
_SEARCH_ERROR = 1e-6


def _fraction_above_heel(thrust: Thrust, footing: Footing) -> Value:
    return 1 - least(footing.thickness / thrust.height, 1)


@quantity("3.11.5.3", "Inclined thrusts on the heel", limit_states=LRFD, adds_to="heel_loads")
def heel_thrusts(
    heel_length: Value, thrusts: Sequence[Thrust], stem_thrusts: Sequence[Thrust], footing: Footing
) -> list[UnfactoredLoad]:
    """Inclined earth pressure adds to the vertical stress on the heel, and pulls down on its end."""
    loads = []
    for thrust in stem_thrusts:
        if thrust.vertical and thrust.angle:
            drag = (thrust.vertical if thrust.uniform else 2 * thrust.vertical) / thrust.height * tan(thrust.angle)
            loads.append(UnfactoredLoad(thrust.load, Pressure(f"{thrust.name}, at the stem", drag, None, heel_length)))
    for thrust in thrusts:
        if thrust.vertical and thrust.angle:
            above = step("r", _fraction_above_heel(thrust, footing), remark="of its height is above the heel")
            drag = (thrust.vertical if thrust.uniform else 2 * thrust.vertical * above) / thrust.height
            on_end = thrust.vertical * (1 - (above if thrust.uniform else above**2))
            pressure = Pressure(f"{thrust.name}, at the end", None, drag * tan(thrust.angle), heel_length)
            loads.append(UnfactoredLoad(thrust.load, pressure))
            loads.append(UnfactoredLoad(thrust.load, PointLoad(f"{thrust.name}, on the end face", on_end, heel_length)))
    return loads


@quantity("3.11.5.3", "Equilibrium of the soil over the heel", limit_states=LRFD, adds_to="heel_loads")
def heel_balance(
    heel_length: Value,
    heel_thrusts: Sequence[UnfactoredLoad],
    thrusts: Sequence[Thrust],
    stem_thrusts: Sequence[Thrust],
    footing: Footing,
    methods: Methods,
) -> list[UnfactoredLoad]:
    """An earth force that is steeper than the backslope holds the wall down, and the heel must carry that."""
    earth = earth_load(methods)
    behind = [each for each in thrusts if each.load == earth]
    down = [each.vertical * heel_length for each in behind if each.vertical]
    if not down:
        return []
    on_stem = total(each.horizontal * each.arm for each in stem_thrusts if each.load == earth)
    on_soil = total(each.horizontal * each.arm * _fraction_above_heel(each, footing) ** 3 for each in behind)
    on_stem = step("M_1", on_stem, KIP_FT_PER_FT, "of the thrust on the stem")
    on_soil = step("M_2", on_soil, KIP_FT_PER_FT, "of the thrust on the soil over the heel")
    applied = total(each.load.moment(None) for each in heel_thrusts if each.kind == earth)
    applied = step("M_3", applied, KIP_FT_PER_FT, "that the inclined thrusts already put on the heel")
    lacking = step("ΔM", total(down) + on_stem - on_soil - applied, KIP_FT_PER_FT)
    if lacking <= _SEARCH_ERROR * abs(on_stem.value):
        return []
    return [
        UnfactoredLoad(earth, PointLoad("Friction on the plane through the heel", lacking / heel_length, heel_length))
    ]
