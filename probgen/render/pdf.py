"""Pages to PDF. WeasyPrint is imported on first use, so that HTML needs no Pango."""

import io
import sys
from contextlib import redirect_stdout

from markupsafe import Markup

from probgen.errors import OutputError
from probgen.render.page import Page, Section
from probgen.render.sheet import languages

_INSTALL = {
    "win32": (
        "Install MSYS2 from msys2.org, open its UCRT64 window and run:\n"
        "    pacman -S mingw-w64-ucrt-x86_64-pango\n"
        "If MSYS2 is not in C:\\msys64, set WEASYPRINT_DLL_DIRECTORIES to its ucrt64\\bin folder."
    ),
    "darwin": (
        "Run:\n    brew install weasyprint\n"
        "If it is still not found, set DYLD_FALLBACK_LIBRARY_PATH=/opt/homebrew/lib."
    ),
    "linux": (
        "On Debian or Ubuntu run:\n"
        "    sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "On other systems install the packages pango and harfbuzz."
    ),
}


def require_pango() -> None:
    """Raise an error that says what to install, unless PDFs can be made here."""
    try:
        with redirect_stdout(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError:
        raise OutputError(
            "PDF needs the Pango library, which was not found.\n"
            f"{_INSTALL.get(sys.platform, _INSTALL['linux'])}\n"
            "Or build with --format html, and print the pages from a browser."
        ) from None


def to_pdf(page: Page) -> bytes:
    require_pango()
    # One section at a time, because WeasyPrint holds every box of a document in memory.
    documents = [_section_pdf(page, section) for section in page.sections]
    return documents[0] if len(documents) == 1 else _joined(documents)


def _section_pdf(page: Page, section: Section) -> bytes:
    from probgen.render.direct.layout import laid_out
    from probgen.render.direct.writer import DirectWriter, Gallery

    gallery = Gallery()
    writer = DirectWriter(languages(page.mode)[0], gallery.formula, gallery.figure, gallery=gallery)
    document = page.document(page.body(section, writer), section.owner, Markup())
    pdf: bytes = laid_out(document, gallery.images).write_pdf()
    return pdf


def _joined(documents: list[bytes]) -> bytes:
    from pypdf import PdfWriter

    whole, result = PdfWriter(clone_from=io.BytesIO(documents[0])), io.BytesIO()
    for document in documents[1:]:
        whole.append(io.BytesIO(document))
    whole.write(result)
    return result.getvalue()
