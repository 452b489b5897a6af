"""An MSE wall in the section for overall stability. The origin is at the base, on the back of the facing."""
