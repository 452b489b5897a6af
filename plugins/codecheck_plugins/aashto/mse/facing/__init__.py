"""Articles 11.10.2.3 and 11.10.6.4.4: the facing and its connections."""
