import sys

from gearcad.cli import launch

if __name__ == "__main__":
    sys.exit(launch())
