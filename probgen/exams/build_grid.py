"""Where a build's empty grid goes. A grid that anyone has typed in is never replaced."""

import io
import warnings
from collections.abc import Callable
from pathlib import Path

from probgen.exams.build_folder import GRID_FILE, free_name
from probgen.files import MEGABYTE, read_bytes

MAX_GRID_BYTES = 20 * MEGABYTE
SPARE_GRID = "answers-empty-{}.xlsx"


def _typed(workbook: bytes) -> list[object]:
    """Every value and comment in a workbook, with its place."""
    from openpyxl import load_workbook

    with warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(workbook))
    return [
        (sheet.title, cell.coordinate, cell.value, cell.comment and cell.comment.text)
        for sheet in book.worksheets
        for row in sheet.iter_rows()
        for cell in row
        if cell.value is not None or cell.comment
    ]


def _holds(path: Path, grid: bytes) -> bool:
    try:
        found = read_bytes(path, MAX_GRID_BYTES)
        return found == grid or _typed(found) == _typed(grid)
    except Exception:
        # Whatever cannot be shown to be an empty grid may be somebody's work.
        return False


def grid_place(
    folder: Path, grid: bytes, earlier_grid: Callable[[], bytes | None], has_new_numbers: bool
) -> Path | None:
    """The file to write `grid` to, or None where the one in the folder serves."""
    path = folder / GRID_FILE
    if not path.exists():
        return path
    if _holds(path, grid):
        return None
    earlier = earlier_grid()
    if earlier is not None and _holds(path, earlier):
        return path
    if earlier == grid and not has_new_numbers:
        return None
    return free_name(folder, SPARE_GRID, lambda spare: _holds(spare, earlier or grid))
