"""Plain numerics on floats and arrays, in kip, ft and radians. Knows no clause."""
