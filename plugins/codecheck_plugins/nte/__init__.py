"""The North Tarrant Express, Segment 2E: one project's own criteria."""
