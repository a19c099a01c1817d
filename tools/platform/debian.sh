# shellcheck shell=bash
# Debian's source packages, and a whole Debian 13 in a folder, from any Debian machine.
source "${root:?}/tools/setup/packages.sh"

keyring=/usr/share/keyrings/debian-archive-keyring.gpg
system=${rigs:?}/debian13
sources=$rigs/sources

# Prints the address from which apt on this machine gets Debian.
mirror() {
    local found
    # shellcheck disable=SC2016
    found=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
    [[ -n $found ]] || fail "apt knows of no Debian mirror" \
        "This rig needs a Debian machine on which apt-get update has been run."
    echo "$found"
}

# fetch_sources SUITE PACKAGE... unpacks each source package as $sources/PACKAGE. Apt keeps its
# lists there too, so the machine's own are untouched.
fetch_sources() {
    local suite=$1 package address=
    shift
    local apt=(apt-get -qq -o "Dir::Etc::SourceList=$sources/apt/sources.list"
        -o "Dir::Etc::SourceParts=$sources/apt/none" -o "Dir::State::Lists=$sources/apt/lists"
        -o "Dir::Cache=$sources/apt/cache" -o "APT::Sandbox::User=$(id -un)")
    for package; do
        [[ ! -d $sources/$package ]] || continue
        if [[ -z $address ]]; then
            address=$(mirror)
            mkdir -p "$sources"/apt/{none,lists/partial,cache}
            echo "deb-src [signed-by=$keyring] $address $suite main" >"$sources/apt/sources.list"
            "${apt[@]}" update
        fi
        rm -rf "$sources/unpacking"
        mkdir "$sources/unpacking"
        (cd "$sources/unpacking" && "${apt[@]}" source --only-source "$package" >/dev/null)
        mv "$sources"/unpacking/*/ "$sources/$package"
    done
    rm -rf "$sources/unpacking" "$sources/apt"
}

# Mounts made by the command are seen by nobody else, and go when it ends, as do its processes.
isolated() {
    unshare --mount --propagation private --pid --ipc --fork --kill-child "$@"
}

# Replaces $system with the least that Debian can be.
bootstrap() {
    local address
    address=$(mirror)
    step "A bare Debian 13 in $system"
    rm -rf --one-file-system "$system"
    quietly isolated --mount-proc debootstrap --variant=minbase --keyring="$keyring" \
        trixie "$system" "$address"
    # Whatever it takes to reach the mirror from here, it takes from there.
    cp /etc/hosts "$system/etc/hosts"
    apt-config dump | sed -n -E '/^Acquire::(https?::Proxy|Check-)/p' \
        >"$system/etc/apt/apt.conf.d/50from-host"
    touch "$system/.complete"
}

# The system gets a copy, so that nothing done in there can reach the checkout. Its build folder
# is kept, and the path has a space because readers' paths do.
copy_checkout() {
    local copy="$system/root/first frame"
    mkdir -p "$copy"
    find "$copy" -mindepth 1 -maxdepth 1 ! -name build -exec rm -rf --one-file-system {} +
    git -C "$root" ls-files -z --cached --others --exclude-standard |
        tar -C "$root" --null --ignore-failed-read -T - -cf - | tar -C "$copy" -xf -
}

# inside COMMAND... runs it in the copy. Each mount is a new file system: none is a bind mount.
inside() {
    # shellcheck disable=SC2016
    isolated chroot "$system" /usr/bin/env -i HOME=/root LANG=C.UTF-8 CI=true \
        PATH=/usr/sbin:/usr/bin /bin/sh -ec '
            mount -t proc proc /proc
            mount -t sysfs -o ro sysfs /sys
            mount -t tmpfs tmpfs /dev/shm
            mount -t devpts -o newinstance,ptmxmode=0666 devpts /dev/pts
            cd "/root/first frame"
            "$@"' inside "$@" </dev/null
}

need_root() {
    [[ $(id -u) -eq 0 ]] || fail "this rig makes a chroot, which needs root" "Run it with sudo."
}
