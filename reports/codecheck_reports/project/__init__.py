"""The project report: many walls, worst first. It works from small summaries, since the results would not fit."""
