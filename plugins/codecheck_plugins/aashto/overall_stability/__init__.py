"""Article 11.6.2.3: overall (global) and compound stability, with a package for the section of each wall type."""
