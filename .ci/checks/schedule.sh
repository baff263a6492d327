#!/bin/sh
# Scores `yardmaster schedule` on the cases that reach their reference well within the time, also on a slow machine.
set -eu

node ../shared/schedule/check.mjs ahead-10 backlog-30 charging-10 standing-20 crane-
