"""Makes an example plugin visible to a new process, without pip."""

import os
import shutil
import tomllib


def installed(source, site):
    """Leaves in the folder `site` what pip would leave of the project in `source`, and returns that folder."""
    project = tomllib.loads((source / "pyproject.toml").read_text())["project"]
    package = project["name"].replace("-", "_")
    shutil.copytree(source / package, site / package)
    record = site / f"{package}-{project['version']}.dist-info"
    record.mkdir()
    (record / "METADATA").write_text(f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {project['version']}\n")
    entries = "".join(f"{name} = {module}\n" for name, module in project["entry-points"]["codecheck"].items())
    (record / "entry_points.txt").write_text(f"[codecheck]\n{entries}")
    return site


def search_path(site):
    """For PYTHONPATH: the folder, and then whatever this process was given."""
    return os.pathsep.join(filter(None, [str(site), os.environ.get("PYTHONPATH")]))
