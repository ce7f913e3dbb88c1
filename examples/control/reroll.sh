#!/usr/bin/env bash
# Keeps a level while one room, and then its guards, are thrown again, and pins the result. It writes into the
# current folder.
#   examples/control/reroll.sh [SEED] [ROOM]
set -euo pipefail

level=(mansion --seed "${1:-7}")
skulk generate "${level[@]}" -o first.json

# The viewer shows each room's id. No cell outside this room changes.
level+=(--set "reroll.rooms.${2:-9}=1")
skulk generate "${level[@]}" -o other-room.json

level+=(--set reroll.guards=1)
skulk generate "${level[@]}" -o other-guards.json

# The pin file records the throws, so it is all that has to be kept.
skulk pin "${level[@]}" -o pins.json
skulk verify pins.json
skulk generate --pins pins.json -o kept.json
