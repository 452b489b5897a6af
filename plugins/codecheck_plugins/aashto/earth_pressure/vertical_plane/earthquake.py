"""Article 11.6.5: these clauses calculate no seismic loads, so a wall that is not exempt cannot pass."""

from codecheck.plugin import Check, NotCovered, Seismic, check, set_aside
from codecheck_plugins.aashto import seismic_exemption as exemption

seismic_exemption = exemption.seismic_exemption


@check("11.6.5", "Seismic design")
def seismic_design(seismic: Seismic | None, seismic_exemption: str | None = None) -> Check:
    if seismic is None or seismic_exemption:
        raise exemption.exemption_review(seismic_exemption)
    set_aside("seismic", "the check of seismic design reports that it is not analyzed.")
    raise NotCovered("Seismic loads are not calculated for this wall type.")
