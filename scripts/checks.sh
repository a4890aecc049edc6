#!/usr/bin/env bash
# `checks.sh LOGS MAKE...` runs every check, even after a failure, and ends with those that failed.
set -uo pipefail
shopt -s nullglob

logs=$1
shift
rm -rf "$logs"
mkdir -p "$logs"
"$@" --keep-going CHECK_LOGS="$logs" 2>&1 | tee "$logs/make.log"
status=$?

for failed in "$logs"/*.failed; do
  printf '\n======== %s ========\n' "$(basename "$failed" .failed)"
  # Node lists every test first, and repeats the failures after its counts.
  if grep -q '^ℹ tests ' "$failed"; then sed -n '/^ℹ tests /,$p' "$failed"; else cat "$failed"; fi
done
echo
if [ $status = 0 ]; then
  echo "Every check passed, in $SECONDS s."
else
  echo "Failed after $SECONDS s, with the whole output in $logs/:"
  grep '\*\*\*' "$logs/make.log"
fi
exit $status
