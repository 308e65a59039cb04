"""`python -m probgen`, for systems where the `probgen` command is not on the path."""

from probgen.cli import main

if __name__ == "__main__":
    main()
