#!/bin/sh
# Scores `yardmaster solve` on the cases with known optima: all of them with the guided engine, the field's and the study's with asp.
set -eu

check=../shared/dispatch/check.mjs
node "$check" field- paper- plant- mixed- routes- limits- scale-
node "$check" --engine asp --time-limit 30 field- paper-bmw-tasks-1 paper-bmw-park-1 paper-incubed-1 \
  paper-bmw-tasks-2 paper-bmw-park-2 paper-incubed-2 paper-bmw-tasks-3a paper-bmw-park-3a paper-incubed-3a
