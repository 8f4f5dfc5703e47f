# shellcheck shell=bash
# Runs lanes of steps side by side, so that no core waits for a download or a linker. `.ci/run` sources this.

records=$(mktemp -d)
trap 'rm -rf "$records"' EXIT
touch "$records/passed" "$records/failed"

# Two installations at once would get in each other's way.
mkdir "$records/bin"
for installer in apt-get micromamba rustup; do
    path=$(command -v "$installer") || continue
    printf '#!/bin/sh\nexec flock --close "%s" "%s" "$@"\n' "$records/$installer" "$path" > "$records/bin/$installer"
    chmod +x "$records/bin/$installer"
done
PATH=$records/bin:$PATH

# Runs a command, and then prints its output in one piece. A failure does not stop the lane.
step() {
    local log outcome=passed TIMEFORMAT='%0R %0U %0S' wall user system
    log=$(mktemp -p "$records")
    { time "$@" &> "$log" < /dev/null; } 2> "$log.time" || outcome=failed
    read -r wall user system < <(tail -n 1 "$log.time")
    printf '%5ds %5ds  %s\n' "$wall" "$((user + system))" "$*" >> "$records/$outcome"
    {
        flock 9
        echo "== [${SECONDS}s] $outcome after ${wall}s: $*"
        cat "$log"
    } 9> "$records/printing"
}

# Takes the names of functions that call `step`.
run_lanes() {
    local lane
    local -A jobs
    # Background jobs ignore Ctrl-C, unless each is a process group that we end ourselves.
    set -m
    for lane in "$@"; do
        "$lane" &
        jobs[$lane]=$!
    done
    set +m
    trap 'kill -- "${jobs[@]/#/-}" 2> /dev/null; exit 130' INT TERM HUP
    for lane in "$@"; do
        wait "${jobs[$lane]}" || echo "the lane $lane broke off" >> "$records/failed"
    done

    printf '\n  wall    CPU  (%ss in all)\n' "$SECONDS"
    sort -rn -k 2 "$records/passed"
    [[ ! -s $records/failed ]] || { echo "These failed:"; cat "$records/failed"; }
    echo "steps: $(wc -l < "$records/passed") passed, $(wc -l < "$records/failed") failed"
    [[ ! -s $records/failed ]]
}
