from pathlib import Path

import pytest

import probgen


@pytest.fixture(scope="session")
def sample():
    return (Path(__file__).parent / "samples" / "format-1.yaml").read_text("utf-8")


@pytest.fixture
def edited(tmp_path, sample):
    """Loads the sample template with each text replaced by the one after it."""

    def load(*changes):
        text = sample
        for old, new in zip(changes[::2], changes[1::2], strict=True):
            assert old in text
            text = text.replace(old, new)
        (tmp_path / "main.yaml").write_text(text, encoding="utf-8")
        return probgen.load(tmp_path / "main.yaml")

    return load
