# shellcheck shell=bash
# Runs tests in the background, two at a time, while the next stage compiles.

queued_jobs=()

elapsed() { printf '%d min %d s' $((SECONDS / 60)) $((SECONDS % 60)); }

start_queue() {
  queue_folder=$(mktemp -d)
  trap stop_queue EXIT
}

# A job may have failed long before the run ends, so the end of what it printed is repeated.
report_failures() {
  local number label
  [ -e "$queue_folder/failed" ] || return 0
  while read -r number label; do
    say "$label ended with:"
    tail -n 80 "$queue_folder/$number.log"
  done <"$queue_folder/failed"
  say "These failed: $(cut -d' ' -f2- "$queue_folder/failed" | paste -sd,)"
}

stop_queue() {
  local job
  for job in "${queued_jobs[@]}"; do kill -- "-$job" 2>/dev/null || true; done
  report_failures
  rm -rf "$queue_folder"
}

# queue LABEL COMMAND...: runs COMMAND when it is its turn, and prints its output when it ends.
queue() {
  local label=$1 number=${#queued_jobs[@]}
  shift
  # Each job gets a process group, so that its browser can be stopped with it.
  set -m
  (
    while [ "$(find "$queue_folder" -name '*.done' | wc -l)" -lt $((number - 1)) ]; do sleep 1; done
    began=$SECONDS outcome=passed
    "$@" >"$queue_folder/$number.log" 2>&1 || outcome=FAILED
    cat "$queue_folder/$number.log"
    say "$label $outcome in $((SECONDS - began)) s, at $(elapsed)"
    [ $outcome = passed ] || echo "$number $label" >>"$queue_folder/failed"
    touch "$queue_folder/$number.done"
  ) </dev/null &
  queued_jobs+=($!)
  set +m
}

finish_queue() {
  wait
  queued_jobs=()
  [ ! -e "$queue_folder/failed" ] || exit 1
}
