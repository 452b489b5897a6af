"""Article 11.10.2: the dimensions of the wall and the layout of its reinforcement."""
