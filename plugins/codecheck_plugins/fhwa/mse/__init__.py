"""Where the examples of FHWA GEC 11 depart from AASHTO."""
