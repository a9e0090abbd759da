#!/bin/sh
# Check, realign, fail, diff, accept and pass, on a scratch copy of weekly_sales.
# Run it with `make demo`, which puts showtable, pytest and Spark on PATH.
set -eu

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
example=$(dirname "$0")/weekly_sales
cp "$example"/*.py "$example/pyproject.toml" "$scratch"
cd "$scratch"

# step STATUS COMMAND... shows and runs a command that must end with STATUS.
step() {
	wanted=$1
	shift
	printf '\n$ %s\n' "$*"
	status=0
	"$@" || status=$?
	if [ "$status" -ne "$wanted" ]; then
		echo "demo: expected exit status $wanted, got $status" >&2
		exit 1
	fi
}

echo "# A sale grows from 800 to 1250.75, which no longer fits its column."
sed 's/|800   |/|1250.75|/' test_weekly_sales.py >edited && mv edited test_weekly_sales.py
step 1 showtable check
step 1 showtable fmt --diff
step 0 showtable fmt

printf '\n# The expected table is now out of date. Spark takes a moment to start.\n'
step 1 pytest -q --show-capture=no
step 1 showtable diff
step 0 showtable accept
step 0 sed -n '/expected = /,/"""/p' test_weekly_sales.py
step 0 pytest -q
