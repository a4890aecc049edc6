import os
import subprocess
import sys
from pathlib import Path

from support import ROOT


def test_django_store(postgres, tmp_path):
    databases = {"DATABASE_URL": postgres.new_database(), "SQLITE_FILE": str(tmp_path / "app.db")}
    cases = Path(__file__).with_name("django_cases.py")
    command = [sys.executable, "-m", "pytest", "-q", cases]
    subprocess.run(command, cwd=ROOT, env={**os.environ, **databases}, check=True)
