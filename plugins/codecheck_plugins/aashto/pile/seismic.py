"""Article 11.5.4.2: the seismic exemption. A pile wall that is not exempt is not covered."""

from codecheck.plugin import SEISMIC, Check, NotApplicable, NotCovered, Seismic, check, condition
from codecheck_plugins.aashto import seismic_exemption as exemption

seismic_exemption = exemption.seismic_exemption


@condition(SEISMIC, "11.5.4.2", "The wall is not exempt from seismic design")
def earthquake_applies(seismic_exemption: str | None = None) -> None:
    if seismic_exemption:
        raise NotApplicable(seismic_exemption)


@check("11.5.4.2", "Need for seismic design")
def seismic_design(seismic: Seismic | None, seismic_exemption: str | None = None) -> Check:
    if seismic is None or seismic_exemption:
        raise exemption.exemption_review(seismic_exemption)
    raise NotCovered("The file gives an earthquake, and the piles, anchors and embedment are not analyzed for it.")
