"""The parts that wall files are made of."""
