#!/usr/bin/env bash
# `conda-forge.sh FOLDER PACKAGE` puts a program and its libraries in FOLDER, and installs nothing.
set -euo pipefail

folder=$1
[[ $folder = /* ]] || folder=$PWD/$folder
rm -rf "$folder"
MAMBA_REGISTER_ENVS=false micromamba create --yes --quiet --prefix "$folder" \
  --root-prefix "${XDG_CACHE_HOME:-$HOME/.cache}/cashfree-webhooks/micromamba" \
  --override-channels --channel conda-forge "$2"
