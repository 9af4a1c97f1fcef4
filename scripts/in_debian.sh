#!/usr/bin/env bash
# Runs commands on this checkout in a bare Debian of another suite, built if it is missing.
# Usage: in_debian.sh SUITE SET_UP COMMAND [ARGUMENT...]. Only SET_UP can reach the network.
set -euo pipefail
cd "$(dirname "$0")/.."
checkout=$(pwd -P)
suite=$1 set_up=$2
if [[ ! $suite =~ ^[a-z]+$ ]]; then
  echo "Name a suite of Debian, as in: make test-qgis SUITE=trixie" >&2
  exit 2
fi
mkdir -p .venv # to mount on; made here so that it is not root's
roots=${RIVERWELL_ROOTS:-/var/cache/riverwell}
((EUID == 0)) || exec sudo RIVERWELL_ROOTS="$roots" "$checkout/scripts/in_debian.sh" "$@"
root=$roots/$suite

build() {
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq debootstrap debian-archive-keyring
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  # Under another name until it is whole, so that an interrupted build is never taken for a root.
  rm -rf --one-file-system "$root.part"
  mkdir -p "$roots"
  echo "Building Debian $suite in $root"
  unshare --mount debootstrap --variant=minbase --include=make,ca-certificates \
    "$suite" "$root.part" ${mirror:+"$mirror"} >"$root.log" || { tail "$root.log"; exit 1; }
  mv "$root.part" "$root"
}

if [[ ${RIVERWELL_UNSHARED:-} != "$root" ]]; then
  [[ -d $root ]] || build
  # The mounts are private to this process, so none outlives it.
  RIVERWELL_UNSHARED=$root exec unshare --mount "$checkout/scripts/in_debian.sh" "$@"
fi

mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
# The mirror is reached as this machine reaches it.
apt-config dump Acquire | sed -nE '/::(Proxy|Check-)/Ip' >"$root/etc/apt/apt.conf.d/host"
cp -L /etc/resolv.conf /etc/hosts "$root/etc"
cp -L /etc/ssl/certs/ca-certificates.crt "$root/etc/ssl/certs"

printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # no package may start a service
chmod +x "$root/usr/sbin/policy-rc.d"

# The checkout keeps its path, for tracebacks, but has the root's own virtual environment.
mkdir -p "$root$checkout" "$root/opt/venv"
mount --bind "$checkout" "$root$checkout"
mount --bind "$root/opt/venv" "$root$checkout/.venv"
if [[ -d ../shared ]]; then
  mkdir -p "$root$checkout/../shared"
  mount --bind -o ro ../shared "$root$checkout/../shared"
fi

inside=(chroot "$root" env --chdir="$checkout" --unset=TMPDIR HOME=/root LANG=C.UTF-8 LC_ALL=C.UTF-8
  PATH=/usr/sbin:/usr/bin:/sbin:/bin PYTHONPYCACHEPREFIX=/var/cache/python
  PYTEST_ADDOPTS="-o cache_dir=/var/cache/pytest")
"${inside[@]}" sh -c "$set_up"
exec unshare --net "${inside[@]}" "${@:3}"
