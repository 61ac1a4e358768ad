"""A sheet on the terminal."""

from collections.abc import Sequence
from textwrap import fill

from rich.console import Console
from rich.text import Text

from gearcad.reports.sheet import Sheet, Table
from gearcad.reports.structure import Report

_COLOURS = {"error": "bold red", "warning": "bold yellow"}


def terminal() -> Console:
    """Standard output. Nothing printed to it is read as markup, so users' text stays text."""
    return Console(markup=False, emoji=False, highlight=False)


def print_sheet(sheet: Sheet, console: Console) -> None:
    lines = [line for table in sheet.tables for line in table.lines]
    label_width = max([len(line.label) + 2 for line in lines] + [len(table.title) for table in sheet.tables])
    # One grid for the tables of parts, so that figures line up down the whole report.
    cell_width = max([len(cell) for line in lines if len(line.cells) > 1 for cell in line.cells] + [8]) + 2
    if all(len(line.cells) == 1 for line in lines):
        cell_width = max((len(line.cells[0]) + 2 for line in lines), default=0)
    page = Text(sheet.title, style="")
    page.stylize("bold")
    for table in sheet.tables:
        page.append_text(_table(table, label_width, cell_width))
    console.print(page, soft_wrap=True)
    print_findings(sheet.findings, console)


def _table(table: Table, label_width: int, cell_width: int) -> Text:
    cell_width = max(cell_width, *(len(cell) + 2 for line in table.lines for cell in line.cells))
    heads = "".join(head.rjust(cell_width) for head in table.heads)
    text = Text("\n\n").append((table.title.ljust(label_width) + heads).rstrip(), style="bold cyan")
    for line in table.lines:
        cells = "".join(cell.rjust(cell_width) for cell in line.cells)
        text.append(f"\n{('  ' + line.label).ljust(label_width)}{cells if line.unit else cells.rstrip()}")
        text.append(f" {line.unit}" if line.unit else "", style="dim")
    return text


def print_findings(findings: Sequence[Report], console: Console) -> None:
    """Findings that differ only in their part are shown once."""
    page = Text("\n").append("Findings" if findings else "No findings", style="bold cyan")
    alike: dict[tuple[str, ...], list[str]] = {}
    for each in findings:
        key = (each["severity"], each["code"], each["message"], each["remedy"], each.get("flags", ""))
        alike.setdefault(key, []).extend([each["part"]] if each.get("part") else [])
    width = max(min(console.width, 100), 40)
    for (severity, code, message, remedy, flags), parts in alike.items():
        page.append(f"\n  {severity}", style=_COLOURS[severity])
        page.append(f" {code}{' (' + ', '.join(parts) + ')' if parts else ''}\n", style="bold")
        page.append(fill(message, width, initial_indent="    ", subsequent_indent="    ") + "\n")
        page.append(
            fill(remedy, width, initial_indent="    Remedy: ", subsequent_indent="    "), style="green"
        )
        page.append(f"\n    That is: {flags}" if flags else "", style="green")
    console.print(page, soft_wrap=True)
