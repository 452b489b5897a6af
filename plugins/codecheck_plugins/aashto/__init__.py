"""AASHTO LRFD Bridge Design Specifications. Articles are numbered as in the 8th edition."""
