"""Numbers as people type them."""

import unicodedata


def tidy(text: str) -> str:
    plain = "".join(str(unicodedata.decimal(char, char)) for char in text)
    return plain.replace("٫", ".").replace("٪", "%").strip()
