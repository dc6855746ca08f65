# shellcheck shell=bash
# Runs browser tests in the background, two at a time, while the next stage compiles.

queued_jobs=()

elapsed() { printf '%d min %d s' $((SECONDS / 60)) $((SECONDS % 60)); }

start_queue() {
  queue_folder=$(mktemp -d)
  trap stop_queue EXIT
}

stop_queue() {
  local job
  for job in "${queued_jobs[@]}"; do kill -- "-$job" 2>/dev/null || true; done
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

# A job may have failed long ago, so the end of what it printed is repeated.
finish_queue() {
  local number label
  wait
  queued_jobs=()
  [ -e "$queue_folder/failed" ] || return 0
  while read -r number label; do
    say "$label ended with:"
    tail -n 80 "$queue_folder/$number.log"
  done <"$queue_folder/failed"
  fail "These failed: $(cut -d' ' -f2- "$queue_folder/failed" | paste -sd,)"
}
