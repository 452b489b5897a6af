"""Article 11.6.5 and Appendix A11: seismic forces and permanent displacement."""
