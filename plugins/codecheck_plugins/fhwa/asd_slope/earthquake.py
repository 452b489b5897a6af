"""Seismic design, which is not analyzed under allowable stress for a slope or for a wall."""

from dataclasses import replace

from codecheck_plugins.fhwa.asd import earthquake

seismic_design = replace(earthquake.seismic_design)
