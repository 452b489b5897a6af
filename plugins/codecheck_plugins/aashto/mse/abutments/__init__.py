"""Article 11.10.11: bridge abutments on MSE walls."""
