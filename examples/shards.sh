#!/usr/bin/env bash
# Splits a batch into shards and runs them with GNU parallel. The output is the same as that of one skulk.
#   examples/shards.sh 8 stealth --seeds 1..100000 > levels.jsonl
#
# To use other machines, each with skulk on its path, name them in the environment:
#   PARALLEL='--sshlogin one,two' examples/shards.sh 8 stealth --seeds 1..100000
#
# In a CI matrix, job I of N runs the inner command by itself, and the parts are joined in order afterwards:
#   skulk generate stealth --seeds 1..100000 --shard "$I/$N" -o "part-$I.jsonl"
set -euo pipefail

shards=$1
shift
seq "$shards" | parallel --keep-order --quote -I '{shard}' skulk generate "$@" --jobs 1 --shard "{shard}/$shards"
