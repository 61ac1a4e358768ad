"""Tables and formulas of the standards. Each module says how far its source could be confirmed."""
