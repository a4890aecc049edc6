import os
import subprocess
import sys
from pathlib import Path

import pytest

from support import ROOT
from support.newest import NEWEST_PYTHON, with_the_package


@pytest.mark.parametrize("python", [sys.executable, NEWEST_PYTHON], ids=["pinned", "newest"])
@pytest.mark.parametrize("cases", ["django_cases.py", "django_orm_cases.py"])
def test_django(cases, python, postgres, redis_url, tmp_path):
    env = {
        **os.environ,
        **with_the_package(tmp_path),
        "DATABASE_URL": postgres.new_database(),
        "SQLITE_FILE": str(tmp_path / "app.db"),
        "REDIS_URL": redis_url,
    }
    command = [python, "-m", "pytest", "-q", "--noconftest", Path(__file__).with_name(cases)]
    subprocess.run(command, cwd=ROOT, env=env, check=True, timeout=600)
