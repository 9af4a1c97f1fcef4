"""Names for the kinds of array that core passes around."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
ComplexArray = NDArray[np.complex128]
IndexArray = NDArray[np.intp]
Mask = NDArray[np.bool_]
Bounds = tuple[float, float, float, float]  # left, bottom, right, top
