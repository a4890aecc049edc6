#!/usr/bin/env bash
# `logged.sh NAME COMMAND...` adds a command's output to NAME.log, and to NAME.failed if it fails.
set -uo pipefail

name=$1
shift
"$@" </dev/null 2>&1 | tee -a "$name.log" >"$name.last"
status=$?
command="$*"
if [ $status = 0 ]; then
  printf 'ok      %-13s %4d s  %.60s\n' "${name##*/}" $SECONDS "$command"
  # The closing counts of cargo, pytest and Node.
  awk '/^test result: ok/ { passed += $4 } END { if (passed) print passed " passed, 0 failed" }
    /^[0-9]+ passed.* in |^ℹ (tests|pass|fail|skipped) /' "$name.last"
  rm "$name.last"
else
  printf 'FAILED  %-13s %4d s  %.60s\n' "${name##*/}" $SECONDS "$command"
  mv "$name.last" "$name.failed"
fi
exit $status
