"""Instruments for the tests. None of them uses gearcad's geometry."""
