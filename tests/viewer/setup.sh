# Shared by scripts/test-viewer and scripts/lint-viewer.
# shellcheck shell=bash
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../../scripts/common.sh"

# Installs Node and the locked packages, unless they are there already.
install_node_packages() {
    local folder=$root/tests/viewer
    command -v node >/dev/null || need nodejs
    cmp -s "$folder/package-lock.json" "$folder/node_modules/.installed" && return
    command -v npm >/dev/null || need npm
    (cd "$folder" && npm ci --no-audit --no-fund --ignore-scripts >&2 </dev/null)
    cp "$folder/package-lock.json" "$folder/node_modules/.installed"
}
