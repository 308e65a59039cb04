"""Drawing formulas, quantities, answer boxes and sketches straight into the PDF.

WeasyPrint's time grows with the number of elements that it styles and measures, and `h_f = 6.3 m` alone is
five of them. Here each such thing becomes one image that writes ready-made PDF operators, with its text
still selectable. Whatever cannot be drawn this way falls back to the HTML that browsers get.

Only this package leans on WeasyPrint's internals, which is why its version is bounded so closely.
"""
