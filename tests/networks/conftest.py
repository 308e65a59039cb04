import re
from pathlib import Path

import pytest
import yaml

import probgen

MANUAL = (Path(__file__).resolve().parents[2] / "docs" / "networks.md").read_text("utf-8")


@pytest.fixture
def manual():
    return MANUAL


@pytest.fixture
def town():
    """The manual's example as data, with the names of its pipes as text."""
    data = yaml.safe_load(re.search(r"```yaml\n(.*?)```", MANUAL, re.DOTALL)[1])
    data["network"]["pipes"] = {str(name): pipe for name, pipe in data["network"]["pipes"].items()}
    return data


@pytest.fixture
def load(tmp_path):
    def load(data):
        path = tmp_path / "town.yaml"
        path.write_text(yaml.safe_dump(data, allow_unicode=True, sort_keys=False), "utf-8")
        return probgen.load(path)

    return load
