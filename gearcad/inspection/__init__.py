"""The dimensions that a part is inspected by, and what a reading of one says about it."""
