"""Loading the CAD kernel, which only solids and STEP files need."""

import gc
from importlib import import_module

from gearcad.errors import GearError


def require_kernel(module: str = "OCP") -> None:
    # The kernel makes a few hundred thousand lasting objects; collecting among them adds a fifth to its load.
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        import_module(module)
    except (ImportError, OSError) as error:
        raise GearError(
            f"STEP and solids need the CAD kernel, which did not load ({error}). On Debian or Ubuntu run "
            "`sudo apt-get install libgl1 libxrender1`; on Fedora `sudo dnf install mesa-libGL libXrender`; "
            "elsewhere `pip install cadquery`. Every other format works without it"
        ) from None
    finally:
        if was_collecting:
            gc.enable()
