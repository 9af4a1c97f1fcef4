"""Pumping: drawdown, stream depletion, and the analysis of pumping tests."""
