#!/bin/sh
# need.sh COMMAND:PACKAGE[,PACKAGE]...
# Installs the Debian packages of the commands that are not on PATH, or else names them.
set -eu

commands='' packages=''
for need; do
	# Unlike `command -v`, this passes over the shell's own `time`.
	if ! which "${need%%:*}" >/dev/null 2>&1; then
		commands="$commands ${need%%:*}"
		packages="$packages $(echo "${need#*:}" | tr , ' ')"
	fi
done
[ -n "$commands" ] || exit 0

if [ "$(id -u)" != 0 ] || ! command -v apt-get >/dev/null; then
	echo "Not on PATH:$commands. On Debian: sudo apt-get install$packages" >&2
	exit 1
fi
apt-get update -qq
# shellcheck disable=SC2086
apt-get install -y -qq --no-install-recommends $packages >/dev/null
