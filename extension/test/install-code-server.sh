#!/bin/sh
# Installs code-server, which is VS Code's own workbench and extension host, in the folder given.
# Its install script downloads from outside npm, so the steps that matter are done here instead.
set -eu

version=4.100.3 # The release for Node 20; it holds VS Code 1.100.3.
ripgrep=$(command -v rg)
npm_config_nodedir=$(dirname "$(dirname "$(readlink -f "$(command -v node)")")")
export npm_config_nodedir

mkdir -p "$1"
cd "$1"
echo '{"private": true}' >package.json
# Keeps `go build ./...` out of this folder.
echo 'module vscode' >go.mod
npm install --no-audit --no-fund --ignore-scripts "code-server@$version"
npm_config_build_from_source=true npm rebuild argon2
cd node_modules/code-server/lib/vscode
npm install --no-audit --no-fund --ignore-scripts --omit=dev
mkdir -p node_modules/@vscode/ripgrep/bin
ln -sf "$ripgrep" node_modules/@vscode/ripgrep/bin/rg
