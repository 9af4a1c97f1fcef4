"""Amplitude ratio, lag and depletion, at points and over whole maps."""
