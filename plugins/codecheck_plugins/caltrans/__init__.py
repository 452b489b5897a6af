"""California Amendments to AASHTO LRFD, and Caltrans Bridge Design Practice."""
