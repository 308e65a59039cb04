"""Typed text to quantity to verdict."""
