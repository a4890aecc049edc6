from pathlib import Path

ROOT = Path(__file__).resolve().parents[3]
NODE_LTS = ROOT / ".venv/node/bin/node"
