"""From bytes to validated models, with every problem tied to its line."""
