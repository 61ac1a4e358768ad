"""Rules that yield findings, and the search for a remedy that is tried before it is offered."""

from importlib import import_module

from gearcad.checks import contacts, parts, planets
from gearcad.checks.finding import Fault, Finding
from gearcad.checks.remedies import check
from gearcad.checks.rules import Site, rule
from gearcad.design import Design

# The rule modules register themselves on import.
__all__ = ["Finding", "check", "contacts", "parts", "planets"]


@rule(Design)
def _bevel_and_worm(site: Site[Design]) -> list[Fault]:
    """Their rules load late, to keep a gear's report quick. They join the register after this one."""
    if site.design.kind.startswith(("bevel", "worm")):
        import_module("gearcad.checks.bevel_worm")
    return []
