#!/usr/bin/env bash
# Proves each Tiled map that is named, and writes it beside itself as a level with a new run, for the game to load.
set -euo pipefail

for map in "$@"; do
    skulk solve "$map" -o "${map%.*}.json"
    skulk check "${map%.*}.json"
done
