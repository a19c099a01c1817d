# shellcheck shell=bash
# Installs the groups of packages in packages.txt. The caller sets $root to the checkout.
source "${root:?}/tools/setup/messages.sh"

package_manager() {
    case $(uname -s) in
    Darwin) echo brew ;;
    MINGW* | MSYS* | CYGWIN*) echo winget ;;
    *)
        # Debian offers dnf and pacman as packages, and the others offer apt. Only where apt is
        # in charge does dpkg know of itself.
        if have apt-get && dpkg-query --show dpkg >/dev/null 2>&1; then
            echo apt
        elif have dnf; then
            echo dnf
        elif have pacman; then
            echo pacman
        fi
        ;;
    esac
}

# packages_in MANAGER GROUP... prints their names, one a line. Where $last_chapter is set, to a
# folder's name, what later chapters need is left out.
packages_in() {
    local manager=$1 folder lists=("$root/tools/setup/packages.txt")
    shift
    for folder in "$root"/chapters/[0-9][0-9]_*; do
        [[ ! -e $folder/packages.txt ]] || lists+=("$folder/packages.txt")
        [[ ${folder##*/} != "${last_chapter-}" ]] || break
    done
    awk -v manager="$manager" -v groups=" $* " '
        $2 == manager && index(groups, " " $1 " ") {
            for (i = 3; i <= NF; i++) if (!seen[$i]++) print $i
        }' "${lists[@]}"
}

# print_install_command GROUP... for a system where installing is left to the reader.
print_install_command() {
    local manager names
    manager=$(package_manager)
    names=$(packages_in "${manager:-apt}" "$@" | paste -s -d ' ' -)
    say "If anything is missing, this installs it:"
    case $manager in
    dnf) say "  sudo dnf install $names" ;;
    pacman) say "  sudo pacman -S --needed $names" ;;
    brew) say "  xcode-select --install; brew install $names" ;;
    winget) say "  winget install $names" "In Visual Studio, add Desktop development with C++." ;;
    *) say "  your system's packages for what Debian calls $names" ;;
    esac
}

# Prints the packages of the given groups that are not installed for this architecture.
missing_apt_packages() {
    local installed native name
    native=$(dpkg --print-architecture)
    installed=$(dpkg-query --show --showformat='<${Package} ${Architecture} ${db:Status-Status}>')
    for name in $(packages_in apt "$@"); do
        case $installed in
        *"<$name $native installed>"* | *"<$name all installed>"*) ;;
        *) echo "$name" ;;
        esac
    done
}

install_with_apt() {
    local answer apt=(env DEBIAN_FRONTEND=noninteractive apt-get -q -o DPkg::Lock::Timeout=300)
    local by_hand="To install them yourself, as root: apt-get update && apt-get install $*"
    say "These packages are needed and not installed:" "  $*"
    if [[ $(id -u) -ne 0 ]]; then
        have sudo || fail "installing needs root, and there is no sudo" "$by_hand"
        apt=(sudo "${apt[@]}")
    fi
    if [[ -t 0 ]]; then
        printf 'Install them with apt-get? [Y/n] ' >&2
        read -r answer || answer=no
        case $answer in
        '' | [Yy] | [Yy][Ee][Ss]) ;;
        *) fail "nothing was installed" "$by_hand" \
            "If you have them from elsewhere, use CMake directly: cmake -B build" ;;
        esac
    fi
    # One unreachable third-party source makes the update fail, and need not stop us.
    "${apt[@]}" update </dev/null >&2 || say "warning: apt-get update failed; trying anyway"
    "${apt[@]}" install --yes --no-install-recommends --no-remove "$@" </dev/null >&2 ||
        fail "apt-get could not install the packages; its reason is above" "$by_hand"
}

# ensure_packages GROUP... does nothing, silently, when all is there.
ensure_packages() {
    local name missing=() advised="$root/build/.advised-$*"
    if [[ $(package_manager) == apt ]]; then
        for name in $(missing_apt_packages "$@"); do
            missing+=("$name")
        done
        [[ ${#missing[@]} -eq 0 ]] || install_with_apt "${missing[@]}"
    elif [[ ! -e $advised ]] || ! have cmake; then
        # Here things may come from the Vulkan SDK or from CMake's downloads, so advise just once.
        print_install_command "$@"
        have cmake || fail "CMake is not installed" "Run the command above, then try again."
        mkdir -p "$root/build" && touch "$advised"
    fi
}
