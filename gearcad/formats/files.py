"""Files are written whole or not at all, and so is a set of them."""

import os
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path

from gearcad.errors import GearError, show

Job = tuple[Path, Callable[[Path], None]]
"""Where a file belongs, and a function that writes it to the path it is given."""


def write_all(jobs: Sequence[Job]) -> list[Path]:
    """Write each file beside its place, and move them all in once every one is complete."""
    places = [_place_of(path) for path, _ in jobs]
    for index, place in enumerate(places):
        if place in places[:index]:
            raise GearError(
                f"output = {show(jobs[index][0])}: is named twice; give each file its own name", "output"
            )
    made_folders: list[Path] = []
    drafts: list[Path] = []
    try:
        # Claim every place first, so that a bad path is refused before any slow work.
        for (path, _), place in zip(jobs, places, strict=True):
            with _naming(path):
                drafts.append(_draft_beside(place, made_folders))
        for (path, write), draft in zip(jobs, drafts, strict=True):
            with _naming(path):
                write(draft)
        for (path, _), draft, place in zip(jobs, drafts, places, strict=True):
            with _naming(path):
                os.replace(draft, place)
    except BaseException:
        for draft in drafts:
            draft.unlink(missing_ok=True)
        for folder in reversed(made_folders):
            with suppress(OSError):
                folder.rmdir()
        raise
    return [path for path, _ in jobs]


def discard_drafts(paths: Iterable[Path]) -> None:
    """Remove the drafts of these files that a killed process left behind."""
    prefixes: dict[Path, set[str]] = {}
    for path in paths:
        place = Path(os.path.realpath(path.expanduser()))
        prefixes.setdefault(place.parent, set()).add(_draft_prefix(place))
    for folder, wanted in prefixes.items():
        with suppress(OSError):
            for draft in folder.glob(".gearcad-*.part"):
                if draft.name.rpartition("-")[0] in wanted:
                    draft.unlink(missing_ok=True)


def _draft_prefix(place: Path) -> str:
    return f".gearcad-{zlib.crc32(os.fsencode(place.name)):08x}"


def _place_of(path: Path) -> Path:
    """The file that a path stands for, through any links."""
    with _naming(path):
        place = Path(os.path.realpath(path.expanduser()))
        if place.exists() and not place.is_file():
            raise OSError(0, "it is a folder or a device, not a file")
        if place.exists() and not os.access(place, os.W_OK):
            raise OSError(0, "the file is read-only")
        if len(os.fsencode(place.name)) > 255:
            raise OSError(0, "the name is too long")
        return place


def _draft_beside(place: Path, made_folders: list[Path]) -> Path:
    for folder in reversed(place.parents):
        if not folder.exists():
            folder.mkdir(exist_ok=True)
            made_folders.append(folder)
    draft = place.with_name(f"{_draft_prefix(place)}-{os.urandom(6).hex()}.part")
    draft.touch(exist_ok=False)
    return draft


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError, RuntimeError) as error:
        if isinstance(error, GearError) or not (
            isinstance(error, OSError) or "\0" in str(path) or str(path)[:1] == "~"
        ):
            raise
        cause = getattr(error, "strerror", None) or error
        raise GearError(
            f"output = {show(path)}: cannot be written ({cause}); choose another path", "output"
        ) from None
