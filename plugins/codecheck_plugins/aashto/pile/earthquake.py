"""Article 11.5.4.2: the earthquake, which is not analysed for a pile wall."""

from codecheck.model.loads import Seismic
from codecheck.plugin import Check, Manual, NotCovered, check
from codecheck_plugins.aashto.exemption import CONFIRM_EXEMPTION


@check("11.5.4.2", "Need for seismic design")
def seismic_design(seismic: Seismic | None) -> Check:
    if seismic:
        raise NotCovered("The file gives an earthquake, and the piles, anchors and embedment are not analysed for it.")
    raise Manual(CONFIRM_EXEMPTION)
