"""Remakes the diagram in trains.md."""

from pathlib import Path

from gearcad import export, load_train

DOCS = Path(__file__).resolve().parent.parent

if __name__ == "__main__":
    export(load_train(DOCS.parent / "examples" / "hoist.toml"), DOCS / "images" / "train-hoist.svg")
