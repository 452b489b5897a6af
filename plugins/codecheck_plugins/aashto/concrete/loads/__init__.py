"""Section 3: the weights, earth pressure, water, traffic and vehicle impact on the wall."""
