"""Frozen parts: dimensions only."""
