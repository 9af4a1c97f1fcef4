"""Editors of Processing parameters, whose values live in the project."""
