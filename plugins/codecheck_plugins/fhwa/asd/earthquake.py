"""The earthquake, which is not analysed under allowable stress."""

from codecheck.plugin import Check, Manual, NotCovered, Seismic, check, set_aside
from codecheck_plugins.aashto.seismic_exemption import CONFIRM_EXEMPTION


@check("earthquake", "Seismic design")
def seismic_design(seismic: Seismic | None) -> Check:
    if seismic is None:
        raise Manual(CONFIRM_EXEMPTION)
    set_aside("seismic", "the check of seismic design reports that it is not analysed.")
    raise NotCovered("An earthquake is not analysed under allowable stress. Check it under an LRFD ruleset too.")
