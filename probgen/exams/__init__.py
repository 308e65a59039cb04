"""Rosters, the key, building and grading a class."""
