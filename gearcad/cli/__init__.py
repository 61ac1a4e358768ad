"""The `gearcad` command, a thin front end."""

import io
import os
import sys
import warnings
from collections.abc import Callable, Sequence
from typing import Any

from gearcad import __version__
from gearcad.cli.parser import Parser
from gearcad.errors import GearError, GearWarning, did_you_mean, show
from gearcad.kinds import KINDS

BAD_INPUT = 2

COMMANDS = {name: kind.summary for name, kind in KINDS.items()} | {
    "size": "propose gears for a ratio, a load and a space",
    "change-gears": "pick from your change gears for a ratio or a thread",
    "identify": "find an unknown gear from caliper readings",
    "cutters": "say which cutters of a list can make a gear",
    "train": "solve a drive train from a file",
    "build": "make every design in a file or table",
    "serve": "design gears in the browser",
}

_ABOUT = "gearcad: exact gears, checked, with inspection data, DXF and STEP."
_EXAMPLE = 'gearcad pair -m 2 -z 17 40 -a 58 -o pair.step -o "{part}.dxf"'


def launch() -> int:
    """What the `gearcad` script of an install from an earlier release calls."""
    from gearcad.__main__ import launch

    return launch()


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command. 0: fine, warnings included; 1: an error finding; 2: bad input."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a degree sign must not crash an ASCII terminal
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("default", GearWarning)
            status = _dispatch(list(sys.argv[1:] if arguments is None else arguments))
        print(end="", flush=True)
    except GearError as error:
        print(f"gearcad: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # or Python would fail again as it flushes on exit
        if isinstance(error, BrokenPipeError):
            return 141
        print(f"gearcad: the system refused to go on ({error})", file=sys.stderr)
        return BAD_INPUT
    return status


def _dispatch(arguments: list[str]) -> int:
    command = arguments[0] if arguments else "--help"
    if command in ("-h", "--help"):
        print(_overview())
        return 0
    if command == "--version":
        print(f"gearcad {__version__}")
        return 0
    if command not in COMMANDS:
        raise GearError(
            f"{show(command)} is not a command; use {', '.join(COMMANDS)}{did_you_mean(command, COMMANDS)}"
        )
    parser_for, run = _load(command)
    parser = parser_for(command)
    try:
        typed = parser.read(arguments[1:])
    except SystemExit as stop:  # argparse leaves this way after printing help
        return int(stop.code or 0)

    def show_warning(message: Warning | str, *_: object, **__: object) -> None:
        print(f"gearcad: warning: {parser.with_flags(str(message))}", file=sys.stderr)

    warnings.showwarning = show_warning
    try:
        return run(command, typed)
    except GearError as error:
        raise GearError(parser.with_flags(str(error), error.quantity)) from None


def _load(command: str) -> tuple[Callable[[str], Parser], Callable[[str, dict[str, Any]], int]]:
    """A command's parser, and the function that runs it and gives its exit status."""
    if command == "identify":
        from gearcad.cli.identify import parser_for, run
    elif command == "size":
        from gearcad.cli.size import parser_for, run
    elif command == "change-gears":
        from gearcad.cli.change_gears import parser_for, run
    elif command == "cutters":
        from gearcad.cli.cutters import parser_for, run
    elif command == "train":
        from gearcad.cli.train import parser_for, run
    elif command == "build":
        from gearcad.cli.build import parser_for, run
    elif command == "serve":
        from gearcad.cli.serve import parser_for, run
    else:
        from gearcad.cli.design import parser_for, run
    return parser_for, run


def _overview() -> str:
    commands = "\n".join(f"  {name:<14}{summary}" for name, summary in COMMANDS.items())
    return (
        f"{_ABOUT}\n\nusage: gearcad COMMAND [options]\n\n{commands}\n\nTry `gearcad COMMAND --help`, "
        f"or:\n  {_EXAMPLE}"
    )
