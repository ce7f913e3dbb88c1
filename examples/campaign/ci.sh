#!/usr/bin/env bash
# What a game's CI runs. It fails if a mission is no longer the one that was pinned, and else builds each for the engine.
#   examples/campaign/ci.sh FOLDER
#
# After a change to a mission that you meant to make, pin the campaign again in this folder:
#   skulk pin 0*.json --seed 7 -o 'pins/{rules}.json'
set -euo pipefail

pins=("$(dirname "$0")"/pins/*.json)
skulk verify "${pins[@]}"
skulk generate --pins "${pins[@]}" -o "$1/{rules}-{seed}.glb"
