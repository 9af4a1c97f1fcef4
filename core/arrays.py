"""Names for the kinds of array that core passes around."""

from typing import TYPE_CHECKING

import numpy as np

if TYPE_CHECKING or np.lib.NumpyVersion(np.__version__) >= "1.21.0":
    from numpy.typing import NDArray
else:

    class NDArray:
        """numpy 1.20, which QGIS bundles on macOS, cannot name an array's element type."""

        def __class_getitem__(cls, element: type) -> type:
            return np.ndarray


Array = NDArray[np.float64]
ComplexArray = NDArray[np.complex128]
IndexArray = NDArray[np.intp]
Mask = NDArray[np.bool_]
Bounds = tuple[float, float, float, float]  # left, bottom, right, top
