#!/bin/sh
# Usage: fetch-qwt.sh FOLDER
# Downloads Qwt's release tarball from Debian's source archive, through the mirror that apt already uses.
# The system's own package lists are left alone. The caller checks the hash.
set -eu

cd "$1"
state=$(mktemp -d)
trap 'rm -rf "$state"' EXIT
mkdir -p "$state/lists/partial" "$state/cache/archives/partial"

mirrors() {
    # shellcheck disable=SC2016 # $(REPO_URI) is apt's own placeholder.
    apt-get indextargets --format '$(REPO_URI)' "$@"
}
# The second form serves where apt's lists have been cleaned away, as in a container.
mirror=$( (mirrors 'Origin: Debian' 'Label: Debian'; mirrors --no-release-info | grep '/debian/$') | head -n 1)
[ -n "$mirror" ] || { echo "apt uses no Debian mirror." >&2; exit 1; }
# The list is signed and the tarball pinned by its hash, so a mirror that lags behind serves as well as a fresh one.
echo "deb-src [check-valid-until=no signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror forky main" \
    >"$state/sources.list"

private_apt() {
    apt-get -qq -o Dir::Etc::sourcelist="$state/sources.list" -o Dir::Etc::sourceparts=- \
        -o Dir::State::lists="$state/lists" -o Dir::Cache="$state/cache" -o APT::Sandbox::User="$(id -un)" "$@"
}
private_apt update
private_apt source --download-only --tar-only qwt
