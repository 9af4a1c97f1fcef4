from PyQt6 import sip

__all__ = ["sip"]
