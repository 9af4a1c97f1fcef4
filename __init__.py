"""Riverwell: where to put observation wells near a river, and what they then reveal.

SPDX-License-Identifier: GPL-2.0-or-later
"""

from typing import Any


def classFactory(iface: Any) -> Any:
    """QGIS's entry point. QGIS is imported only here, so that notebooks can use `core`."""
    from .plugin import RiverwellPlugin

    return RiverwellPlugin(iface)
