"""Many walls in one run: finding them in files, folders and schedules, and spreading them over processes."""
