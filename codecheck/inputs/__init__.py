"""The walls that users bring: wall files, schedules and folders of them."""
