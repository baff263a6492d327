#!/bin/sh
# Converts each real layout, compares it with its known counts, solves a round on it and reads its LIF export back.
set -eu

node .ci/plants.js ../shared/plants ../shared/formats.md
