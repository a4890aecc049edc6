import os
import subprocess

from . import ROOT

MODULES = ROOT / "tests/node_modules"


def generate(provider, models, folder):
    """Generates a Prisma client, without the network, and gives its folder."""
    (folder / "node_modules").symlink_to(MODULES)
    (folder / "schema.prisma").write_text(
        f'datasource db {{\n  provider = "{provider}"\n}}\n'
        'generator client {\n  provider = "prisma-client-js"\n  output = "generated"\n}\n' + models
    )
    # Only migrations need the schema engine, which Prisma would otherwise download.
    offline = {"CHECKPOINT_DISABLE": "1", "PRISMA_SCHEMA_ENGINE_BINARY": "/bin/false"}
    command = [MODULES / ".bin/prisma", "generate"]
    subprocess.run(command, cwd=folder, env={**os.environ, **offline}, check=True)
    return folder / "generated"
