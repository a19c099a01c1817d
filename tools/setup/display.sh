# shellcheck shell=bash
# Gives a machine with no display a private X server.
source "${root:?}/tools/setup/packages.sh"

has_display() {
    case $(uname -s) in
    Darwin | MINGW* | MSYS* | CYGWIN*) ;;
    *) [[ -n ${DISPLAY-}${WAYLAND_DISPLAY-} ]] ;;
    esac
}

# Unless there is a display, starts Xvfb and exports DISPLAY. The server lasts until this script
# ends, or the program that it becomes through `exec`, however that ends.
ensure_display() {
    local folder number
    has_display && return
    ensure_packages display
    if ! have Xvfb; then
        print_install_command display
        fail "there is no display, and no Xvfb to stand in for one" "Install it and try again."
    fi
    folder=$(mktemp -d)
    mkfifo "$folder/number"
    # The keeper waits for our end of a pipe, descriptor 9, to close. It has its own session, or
    # Ctrl-C would take the display away while the program was still tidying up.
    # shellcheck disable=SC2016
    local keeper='
        Xvfb -displayfd 3 -screen 0 1920x1080x24 -noreset -nolisten tcp -extension GLX 3>"$1" &
        read -r _
        kill $!'
    exec 9> >(exec setsid sh -c "$keeper" keeper "$folder/number" >"$folder/log" 2>&1)
    read -r number <"$folder/number" || cat "$folder/log" >&2
    rm -r "$folder"
    [[ -n $number ]] || fail "there is no display, and Xvfb would not start" "Its reason is above."
    say "There is no display, so the window opens on a private X server."
    export DISPLAY=:$number
    # With no display there is often no login session, and Wayland's library complains of that.
    export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$root/build}
}
