"""The seismic coefficient of the pseudo-static analysis."""

from codecheck.plugin import SEISMIC, NotApplicable, Seismic, Value, consulted, quantity, required
from codecheck_plugins.aashto.overall_stability.analysis.site import REQUEST


@quantity("11.6.2.3", "Seismic coefficient for overall stability", "k_h,os", limit_states=SEISMIC, per=REQUEST)
def stability_seismic_coefficient(
    seismic: Seismic | None, seismic_coefficient: Value | None = None, horizontal_coefficient: Value | None = None
) -> Value:
    """The coefficient that the wall's own clauses use, under either name, or else the one in the file."""
    if seismic is None:
        raise NotApplicable("The file gives no earthquake.")
    consulted("seismic")
    return seismic_coefficient or horizontal_coefficient or required(seismic.horizontal_coefficient)
