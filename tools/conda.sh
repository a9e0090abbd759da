#!/bin/sh
# conda.sh FOLDER ARGUMENT...
# Installs programs from conda-forge into a new folder. The arguments are those of `micromamba create`.
set -eu

folder=$1
shift
if ! command -v micromamba >/dev/null; then
	echo "No 'micromamba' on PATH. It installs $*." >&2
	exit 1
fi
rm -rf "$folder"
micromamba create --yes --quiet --prefix "$folder" --override-channels --channel conda-forge "$@"
