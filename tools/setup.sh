# shellcheck shell=bash
# The set-up that run, check and the CI share. Source it. All it prints goes to stderr, and it reads no stdin.

ROOT=$(CDPATH='' cd -- "$(dirname -- "${BASH_SOURCE[0]}")/.." && pwd -P)
JOBS=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}
# The python3 on PATH may be another, which does not see Debian's packages.
# shellcheck disable=SC2034
PYTHON=/usr/bin/python3
# shellcheck source=tools/packages.sh
source "$ROOT/tools/packages.sh"

# install_packages PACKAGE...: installs those that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. If the build fails, install the equivalents of: $*" >&2
        return
    fi
    local installed package missing=()
    installed=$(dpkg-query --show --showformat='${db:Status-Status} ${Package}\n' "$@" 2>/dev/null || true)
    for package in "$@"; do
        [[ $'\n'$installed$'\n' == *$'\n'"installed $package"$'\n'* ]] || missing+=("$package")
    done
    if ((${#missing[@]} > 0)) && ! apt_install "${missing[@]}" </dev/null >&2; then
        echo "Some packages are missing and could not be installed. As root, run:" >&2
        echo "    apt-get update && apt-get install --no-install-recommends ${missing[*]}" >&2
        return 1
    fi
}

apt_install() {
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
    if [[ $(id -u) != 0 ]]; then
        command -v sudo >/dev/null || return 1
        apt=(sudo "${apt[@]}")
    fi
    echo "Installing $*"
    # Package lists that are absent or old fail the install. One unreachable source need not.
    "${apt[@]}" update || true
    "${apt[@]}" install --yes --no-install-recommends "$@"
}

# configure PRESET: does nothing if its build folder is ready, since the build itself notices changes.
configure() {
    local folder=$ROOT/build/$1 log
    # A cache made before the project was moved or copied points at the old place.
    if [[ -f $folder/build.ninja ]] && grep -qsxF "CMAKE_HOME_DIRECTORY:INTERNAL=$ROOT" "$folder/CMakeCache.txt"; then
        return
    fi
    echo "Configuring build/$1. The first build takes a few minutes." >&2
    if ! log=$(cd "$ROOT" && cmake --preset "$1" --fresh 2>&1); then
        echo "$log" >&2
        return 1
    fi
}

# build PRESET TARGET...: prints nothing when they are up to date.
build() (
    set -o pipefail
    local preset=$1
    shift
    # Several programs may be started at once, and two builds in one folder corrupt it.
    mkdir -p "$ROOT/build" && exec 9>"$ROOT/build/$preset.lock" && flock 9 && configure "$preset" || exit
    cmake --build "$ROOT/build/$preset" --parallel "$JOBS" --target "$@" </dev/null 2>&1 9>&- |
        sed --unbuffered -E '/Re-checking globbed directories|Checking includes between layers|no work to do/d' >&2
)

# run_tests PRESET: builds and runs the C++ tests.
run_tests() {
    build "$1" tests && (cd "$ROOT" && ctest --preset "$1" --parallel "$JOBS")
}
