"""Articles 5.10.1 and 5.10.3: concrete cover and bar spacing."""

from collections.abc import Iterable
from dataclasses import dataclass

from codecheck.plugin import (
    IN,
    Bars,
    Check,
    Manual,
    MissingInput,
    Parameters,
    Value,
    at_least,
    at_most,
    check,
    falls_short,
    greatest,
    least,
    path_of,
    step,
)
from codecheck.walls.reinforced_concrete import Concrete, FaceBars, LongBars, MainBars, Steel
from codecheck_plugins.names import STRUCTURAL

PER = "component"
# Metric plans round an inch of cover to 25 mm.
_METRIC_ROUNDING = 25 / 25.4


@dataclass(frozen=True)
class Component:
    """One casting, such as a stem or a footing. `main` is the field to ask for when the file gives it no bars."""

    thickness: Value
    main: str
    bar_sets: tuple[Bars | None, ...]
    stirrups: tuple[Bars | None, ...]
    exposure: str | None
    against_earth: Bars | None = None

    def given(self, bar_sets: Iterable[Bars | None]) -> list[Bars]:
        if found := [bars for bars in bar_sets if bars]:
            return found
        raise MissingInput(self.main)


def _maximum_spacing(bars: Bars) -> Value:
    is_cut_off = isinstance(bars, LongBars) and bars.alternate_bars_stop_at
    return 2 * bars.spacing if is_cut_off else bars.spacing


def _governing_bars_message(bars: Bars) -> str:
    return f"The governing bars are {path_of(bars)}."


@check("5.10.3.2", "Maximum bar spacing", per=PER, parts=STRUCTURAL, resistance=False)
def maximum_bar_spacing(component: Component, concrete_spacing: Parameters) -> Check:
    """A tapered stem is checked at its top, where it is thinnest and only the continuing bars remain."""
    bars = max(component.given(component.bar_sets), key=lambda each: _maximum_spacing(each).value)
    limit = least(concrete_spacing.thickness_ratio * component.thickness, concrete_spacing.maximum)
    return Check(step("s", _maximum_spacing(bars), IN), step("s_max", limit, IN), _governing_bars_message(bars))


@check("5.10.3.1", "Minimum clear distance between bars", per=PER, parts=STRUCTURAL, resistance=False)
def clear_bar_spacing(component: Component, concrete: Concrete, concrete_spacing: Parameters) -> Check:
    code = concrete_spacing

    def minimum(bars: Bars) -> Value:
        return greatest(code.clear_diameters * bars.size, code.clear_aggregate * concrete.aggregate_size, code.clear)

    bar_sets = component.given((*component.bar_sets, *component.stirrups))
    bars = min(bar_sets, key=lambda each: ((each.spacing - each.size) / minimum(each)).value)
    return Check(
        step("s_c,min", minimum(bars), IN), step("s_c", bars.spacing - bars.size, IN), _governing_bars_message(bars)
    )


def _cover_factor(ratio: Value | None, code: Parameters) -> Value | None:
    if ratio and at_most(ratio, code.low_ratio):
        return code.low_ratio_factor
    return code.high_ratio_factor if ratio and at_least(ratio, code.high_ratio) else None


@check("5.10.1", "Concrete cover", per=PER, parts=STRUCTURAL, resistance=False)
def bar_cover(component: Component, concrete: Concrete, steel: Steel, concrete_cover: Parameters) -> Check:
    code, exposed = concrete_cover, concrete_cover[component.exposure or "exterior"]
    covers = [
        (bars, bars.cover, greatest(exposed, code.against_earth) if bars is component.against_earth else exposed)
        for bars in component.bar_sets
        if isinstance(bars, MainBars | FaceBars) and bars.cover
    ]
    if not covers:
        raise MissingInput(component.main)
    bars, cover, tabulated = min(covers, key=lambda each: (each[1] / each[2]).value)
    factor = _cover_factor(concrete.water_cement_ratio, code)
    needed = step("c_min", factor * tabulated if factor else tabulated, IN)
    if falls_short(cover, needed):
        if at_least(cover, _METRIC_ROUNDING * needed.value):
            reason = "meets the minimum only at 25 mm to the inch. Confirm that the owner accepts that rounding."
            raise Manual(f"The cover to {path_of(bars)} {reason}", needed)
        if steel.epoxy_coated and all(at_least(each[1], code.coated) for each in covers):
            reason = "have less cover than uncoated bars require. Confirm that the owner allows this for coated bars."
            raise Manual(f"The bars in {path_of(bars)} {reason}", needed)
        if concrete.water_cement_ratio is None and at_least(cover, code.low_ratio_factor * tabulated):
            reason = f"The cover to {path_of(bars)} is adequate only for a ratio of {code.low_ratio.value:.2f} or less."
            raise MissingInput(path_of(concrete, "water_cement_ratio"), reason=reason)
    return Check(needed, cover, _governing_bars_message(bars))
