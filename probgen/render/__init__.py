"""Pages: layouts, fonts, formulas, HTML and PDF."""
