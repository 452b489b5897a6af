"""An earthquake is no more analysed for a slope than for a wall."""

from codecheck_plugins.fhwa.asd import earthquake

seismic_design = earthquake.seismic_design.variant("seismic_design", "Seismic design", {})
