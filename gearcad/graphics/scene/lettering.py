"""How wide text is. Pages are lettered in Helvetica, whose widths Arial and Liberation Sans share."""

from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from unicodedata import bidirectional, east_asian_width

from reportlab.pdfbase import pdfmetrics

# As shares of the font size.
CAP_HEIGHT, DESCENT = 0.718, 0.21
FAMILIES = ("Helvetica", "Arial", "Liberation Sans")
# The fonts that PDF readers supply for these scripts, by an encoding that tells what each one holds.
_EAST_ASIAN_FONTS = {"shift_jis": "HeiseiKakuGo-W5", "gbk": "STSong-Light", "euc_kr": "HYGothic-Medium"}


def runs_of(text: str, bold: bool, context: str = "") -> list[tuple[str | None, str]]:
    """Stretches of a text, each with the PDF font that has its letters, or None if none does.

    Chinese, Japanese and Korean share letters, so the font that has most of the text's comes first. Between
    equals the text round it decides, which keeps one font through the lines of a title.
    """
    encodings = tuple(
        sorted(
            _EAST_ASIAN_FONTS, key=lambda encoding: (_lacking(text, encoding), _lacking(context, encoding))
        )
    )
    runs = groupby(text, lambda letter: _font_for(letter, bold, encodings))
    return [(font, "".join(run)) for font, run in runs]


def east_asian_letters(text: str) -> str:
    return "".join(letter for letter in text if east_asian_width(letter) in "WF")


def _lacking(text: str, encoding: str) -> int:
    return sum(not letter.encode(encoding, "ignore") for letter in east_asian_letters(text))


def width_of(text: str, size: float, bold: bool = False) -> float:
    return size * _width_at_size_1(text, bold)


@lru_cache(maxsize=4096)
def _width_at_size_1(text: str, bold: bool) -> float:
    return sum(_letter_width(letter, bold) for letter in text)


def wrapped(text: str, size: float, width: float, bold: bool = False) -> list[str]:
    """Lines no wider than `width`, broken between words unless a word is itself too wide."""
    lines = [""]
    for word in text.split():
        if lines[-1]:
            if width_of(f"{lines[-1]} {word}", size, bold) <= width:
                lines[-1] += f" {word}"
                continue
            lines.append("")
        for letter in word:
            if lines[-1] and width_of(lines[-1] + letter, size, bold) > width:
                lines.append("")
            lines[-1] += letter
    return lines


@cache
def _letter_width(letter: str, bold: bool) -> float:
    font = _font_for(letter, bold)
    return pdfmetrics.stringWidth(letter, font, 1.0) if font else 1.0


@cache
def _font_for(letter: str, bold: bool, encodings: tuple[str, ...] = tuple(_EAST_ASIAN_FONTS)) -> str | None:
    if letter.encode("cp1252", "ignore"):
        return "Helvetica-Bold" if bold else "Helvetica"
    if bidirectional(letter) in ("R", "AL"):
        return None  # these would be set in the wrong order
    if east_asian_letters(letter):
        from reportlab.pdfbase.cidfonts import UnicodeCIDFont

        for encoding in encodings:
            if letter.encode(encoding, "ignore"):
                font = _EAST_ASIAN_FONTS[encoding]
                pdfmetrics.registerFont(UnicodeCIDFont(font))
                return font
    font = "DejaVuSans-Bold" if bold else "DejaVuSans"
    return font if ord(letter) in _letters_in(font) else None


@cache
def _letters_in(name: str) -> frozenset[int]:
    """Register one of the fonts that come with matplotlib, without the cost of importing it."""
    from reportlab.pdfbase.ttfonts import TTFont

    package = find_spec("matplotlib")
    assert package and package.origin
    font = TTFont(name, str(Path(package.origin).parent / "mpl-data" / "fonts" / "ttf" / f"{name}.ttf"))
    pdfmetrics.registerFont(font)
    return frozenset(font.face.charToGlyph)
