# A minimal Debian in a folder, for checks on a system that has nothing installed. Needs root.
# shellcheck shell=bash

# Where this machine's apt gets Debian's main archive.
debian_mirror() {
    # shellcheck disable=SC2016 # the field is apt's, not the shell's
    apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | sed -n 1p
}

# bootstrap_tree SUITE TREE: apt and make, and nothing else that fsym needs.
bootstrap_tree() {
    local mirror
    [ -n "$(debian_mirror)" ] || apt-get update -qq
    mirror=$(debian_mirror)
    [ -n "$mirror" ] || { echo "apt has no source of Debian's packages" >&2 && return 1; }
    mmdebstrap --quiet --variant=apt --include=make --dpkgopt=force-unsafe-io \
        --aptopt='Acquire::Retries "5"' --aptopt='Acquire::Languages "none"' \
        --aptopt="$(apt-config dump Acquire | grep -iE '::(Proxy|Check-(Valid-Until|Date))\b' || true)" \
        "$1" "$2" "deb $mirror $1 main"
}

# in_tree TREE FOLDER COMMAND...: runs in the tree's FOLDER, without this machine's own settings.
# The mounts are private to the command, so removing the tree cannot reach through them.
in_tree() {
    local tree=$1 folder=$2 kept
    shift 2
    mapfile -t kept < <(env | grep -iE '^(MAKEFLAGS|OPENBLAS_[A-Z0-9_]*|[a-z]*_proxy)=')
    cp --remove-destination /etc/hosts /etc/resolv.conf "$tree/etc"
    # shellcheck disable=SC2016 # the inner shell expands these
    unshare --mount --propagation private sh -ec \
        'for part in dev proc sys; do mount --rbind "/$part" "$0/$part"; done; exec chroot "$0" "$@"' \
        "$tree" env -i -C "$folder" PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME=/root "${kept[@]}" "$@"
}
