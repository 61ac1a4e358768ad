"""Loading the CAD kernel, which only solids and STEP files need."""

from importlib import import_module

from gearcad.errors import GearError


def require_kernel(module: str = "OCP") -> None:
    try:
        import_module(module)
    except (ImportError, OSError) as error:
        raise GearError(
            f"STEP and solids need the CAD kernel, which did not load ({error}). On Debian or Ubuntu run "
            "`sudo apt-get install libgl1 libxrender1`; on Fedora `sudo dnf install mesa-libGL libXrender`; "
            "elsewhere `pip install cadquery`. Every other format works without it"
        ) from None
