"""What a Linux library asks of the machine that loads it."""

import re
import subprocess


def newest_glibc(library):
    """As a tuple, which is empty if the library does not use glibc."""
    listing = subprocess.check_output(["readelf", "--version-info", library], text=True)
    versions = re.findall(r"Name: GLIBC_([\d.]+)", listing)
    return max((tuple(map(int, version.split("."))) for version in versions), default=())
