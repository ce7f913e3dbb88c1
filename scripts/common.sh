# Shared by the other scripts. All that they print goes to standard error.
# shellcheck shell=bash

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck disable=SC2034  # for the scripts that source this one
build_packages=(g++ cmake ninja-build ccache nlohmann-json3-dev libcli11-dev libspdlog-dev libpng-dev
    libexpat1-dev zlib1g-dev)

# Installs those of the Debian packages named that are missing. Elsewhere it only names them.
need() {
    if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
        [[ -x $root/build/skulk && $1 == g++ ]] ||
            echo "skulk: this is not Debian or Ubuntu, so please install your system's packages for: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
    done
    ((${#missing[@]} > 0)) || return 0
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "skulk: as root, please run: apt-get install ${missing[*]}" >&2
            exit 2
        fi
        as_root=(sudo)
    fi
    echo "skulk: installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2 </dev/null
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# Configures a build folder and builds a target in it: build FOLDER TARGET [CMAKE OPTION...]
build() {
    local folder=$root/$1 target=$2
    shift 2
    if [[ $# -gt 0 || ! -f $folder/build.ninja ]]; then
        cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING "$@" >&2 </dev/null
    fi
    # Ninja's own default of two more jobs than cores only slows a small machine down.
    cmake --build "$folder" --target "$target" --parallel "$(cores)" </dev/null | sed '/^ninja: no work to do/d; /Re-checking globbed/d' >&2
}

cores() { getconf _NPROCESSORS_ONLN; }
