"""Relations to ordered steps to numbers. Knows no hydraulics."""
