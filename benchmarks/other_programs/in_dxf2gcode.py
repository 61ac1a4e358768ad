"""Runs in the system's Python: dxf2gcode opens a DXF, offsets a 1 mm tool from it, and writes G-code."""

import contextlib
import json
import os
import runpy
import shutil
import sys

from dxf2gcode.globals import globals as program

source, target = sys.argv[1:]
sys.argv = ["dxf2gcode", "--quiet", source]
with contextlib.suppress(SystemExit):
    runpy.run_path(shutil.which("dxf2gcode"), run_name="__main__")

program.config.vars.Cutter_Compensation["done_by_machine"] = False
shapes = program.window.shapes
for shape in shapes:
    shape.parentLayer.tool_diameter = 1.0 if program.config.metric else 1 / 25.4
    shape.cut_cor = 41 if shape is shapes[-1] else 42  # outside the edge, inside the holes
    shape.stmove.make_start_moves()
# Debian's version crashes on Python 3.11 as it draws the route, which has no part in the G-code.
program.window.canvas_scene.addexproute = lambda *_: None
program.window.exportShapes(None, target)
result = {"closed": [bool(shape.closed) for shape in shapes], "metric": bool(program.config.metric)}
os.write(1, f"\nRESULT {json.dumps(result)}\n".encode())
os._exit(0)
