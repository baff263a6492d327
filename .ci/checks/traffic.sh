#!/bin/sh
# An independent judge reads the traces of `yardmaster simulate`. The large hall and the warehouses take too long for here.
set -eu

node ../shared/traffic/check.mjs --seeds 1-12 tangle scheduled alone corridor crossing chargers
