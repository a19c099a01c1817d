# shellcheck shell=bash
# Set-up speaks on stderr, which leaves stdout to the program that it starts.

say() {
    printf '%s\n' "$@" >&2
}

# fail CAUSE REMEDY...
fail() {
    say "error: $1" "${@:2}"
    exit 1
}

have() {
    command -v "$1" >/dev/null
}
