#!/bin/sh
# Scores `yardmaster solve` on the cases with known optima: all of them with the guided engine, the small ones with asp.
set -eu

check=../shared/dispatch/check.mjs
node "$check" field- paper- plant- mixed- routes- limits- scale-
node "$check" --engine asp field- paper-bmw-tasks-1 paper-bmw-park-1 paper-incubed-1
