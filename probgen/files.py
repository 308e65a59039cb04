"""Reading users' files in whatever encoding they were saved, and writing without half results."""

import codecs
import secrets
from pathlib import Path

from probgen.errors import InputError, OutputError

MEGABYTE = 1_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_bytes(path: Path, limit: int) -> bytes:
    try:
        if not path.is_file():
            raise InputError(f"{path}: {'this is not a file' if path.exists() else 'no such file'}.")
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read ({getattr(error, 'strerror', error)}).") from None
    if len(data) > limit:
        raise InputError(f"{path}: the file is larger than the limit of {limit / MEGABYTE:g} MB.")
    return data


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if b"\0" in data:
        return "utf-16-le" if data[1::2].count(0) >= data[::2].count(0) else "utf-16-be"
    text = data.decode("utf-8", "replace")
    # Mostly good UTF-8 with a stray byte is damaged UTF-8; as Windows-1256 it would be garbled in silence.
    good = sum(char > "\x7f" and char != "\ufffd" for char in text)
    return "utf-8" if good >= text.count("\ufffd") else "cp1256"


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16, UTF-32 or Windows-1256, with plain line ends."""
    encoding = _encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(f"{name}, line {line}: this is not readable text. Save the file as UTF-8.") from None
    if "\0" in text:
        raise InputError(f"{name}: this is not a text file.")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_text(path: Path, limit: int) -> str:
    return decode(read_bytes(path, limit), str(path))


def inside(folder: Path, relative: str) -> Path:
    """The file that `relative` names, refused if it, or a link on the way, leaves `folder`."""
    try:
        path = (folder / relative.replace("\\", "/")).resolve()
    except (OSError, ValueError, RuntimeError):
        raise InputError(f"{relative!r} is not a usable file name.") from None
    if not path.is_relative_to(folder.resolve()):
        raise InputError(f"'{relative}' is outside this file's folder. Copy it into the folder.")
    return path


def write_error(path: Path, error: OSError) -> OutputError:
    advice = " If it is open in another program, close it and try again."
    return OutputError(
        f"{path}: cannot be written ({error.strerror or error})."
        + (advice if isinstance(error, PermissionError) else "")
    )


def write_whole(path: Path, content: bytes | str) -> None:
    """Replace `path` in one step, so that a failure leaves the earlier file as it was."""
    draft = path.parent / f".{secrets.token_hex(6)}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_bytes(content.encode("utf-8") if isinstance(content, str) else content)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise write_error(path, error) from None
