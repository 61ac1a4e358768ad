"""Rules that yield findings, and the search for a remedy that is tried before it is offered."""

from gearcad.checks import contacts, hubs, parts, planets
from gearcad.checks.finding import Finding
from gearcad.checks.remedies import check

# The rule modules register themselves on import.
__all__ = ["Finding", "check", "contacts", "hubs", "parts", "planets"]
