"""Article 11.9: the ground anchors, and the excavation before the first is stressed."""
