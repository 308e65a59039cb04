"""Zip files whose bytes depend on their contents alone."""

import tempfile
import zipfile
from collections.abc import Iterable, Iterator

Files = Iterable[tuple[str, bytes | Iterable[bytes]]]

_PIECE = 1 << 20


def zipped(files: Files) -> bytes:
    return b"".join(zipped_in_pieces(files))


def zipped_in_pieces(files: Files) -> Iterator[bytes]:
    """A large file may come in pieces too, so that neither it nor the archive is ever held whole."""
    with tempfile.SpooledTemporaryFile(16 * _PIECE) as spool:
        with zipfile.ZipFile(spool, "w") as archive:
            for name, content in files:
                entry = zipfile.ZipInfo(name, date_time=(2000, 1, 1, 0, 0, 0))
                entry.create_system, entry.external_attr = 3, 0o100644 << 16
                entry.compress_type = zipfile.ZIP_DEFLATED
                with archive.open(entry, "w") as file:
                    file.writelines([content] if isinstance(content, bytes) else content)
        spool.seek(0)
        while piece := spool.read(_PIECE):
            yield piece
