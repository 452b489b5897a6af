"""The earthquake, which is not analyzed under allowable stress."""

from codecheck.plugin import Check, Manual, NotCovered, Seismic, check, set_aside
from codecheck_plugins.aashto.seismic_exemption import CONFIRM_EXEMPTION


@check("earthquake", "Seismic design")
def seismic_design(seismic: Seismic | None) -> Check:
    if seismic is None:
        raise Manual(CONFIRM_EXEMPTION)
    set_aside("seismic", "the check of seismic design reports that it is not analyzed.")
    raise NotCovered("An earthquake is not analyzed under allowable stress. Check it under an LRFD ruleset too.")
