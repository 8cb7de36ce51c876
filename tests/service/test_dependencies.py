import re
import sys
import tomllib
from importlib.metadata import packages_distributions

from django.conf import settings
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

OURS = {"calculations", "catalog", "configurator"}
IMPORT = re.compile(
    r"^ *(?:from (\w+)[\w.]* import |import (\w+)[\w.]*(?: as \w+)?$)", re.MULTILINE
)


def test_whatever_the_product_imports_is_declared():
    """One that comes along with another library may not come with that library's next release."""
    root, providers = settings.RESOURCES, packages_distributions()
    project = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["project"]
    declared = {canonicalize_name(Requirement(line).name) for line in project["dependencies"]}
    sources = (file.read_text("utf-8") for name in OURS for file in (root / name).rglob("*.py"))
    imported = {"".join(match) for source in sources for match in IMPORT.findall(source)}
    undeclared = {
        name
        for name in imported - OURS - sys.stdlib_module_names
        if declared.isdisjoint(map(canonicalize_name, providers.get(name, ())))
    }
    assert "django" in imported
    assert undeclared == set()
