"""`make dist` on a new Linux gives packages that load on an old one."""

import platform
import shutil
import tarfile
import zipfile

import pytest

from support import ROOT
from support.binaries import newest_glibc

pytestmark = pytest.mark.skipif(platform.libc_ver()[0] != "glibc", reason="not built for glibc")


def test_the_wheel_is_manylinux2014(tmp_path):
    [wheel] = ROOT.glob("dist/*.whl")
    assert f"manylinux2014_{platform.machine()}" in wheel.name
    with zipfile.ZipFile(wheel) as archive:
        library = archive.extract("cashfree_webhooks/_native.abi3.so", tmp_path)
    assert (2,) < newest_glibc(library) <= (2, 17)


def test_the_addon_needs_no_newer_glibc_than_the_wheel(tmp_path):
    [tarball] = ROOT.glob("dist/*.tgz")
    with tarfile.open(tarball) as archive, (tmp_path / "addon").open("wb") as addon:
        [name] = [name for name in archive.getnames() if name.endswith(".node")]
        shutil.copyfileobj(archive.extractfile(name), addon)
    assert (2,) < newest_glibc(addon.name) <= (2, 17)
