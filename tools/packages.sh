# shellcheck shell=bash disable=SC2034
# The Debian 12 packages that the project needs, one list for each purpose.

BUILD_PACKAGES=(
    g++ cmake ninja-build pkg-config ccache mold
    qt6-base-dev qt6-svg-dev qt6-charts-dev qt6-multimedia-dev libqt6opengl6-dev qt6-qpa-plugins libgl-dev
    qt6-connectivity-dev qt6-serialport-dev libqcustomplot-dev libsqlite3-dev
    libflac-dev libeigen3-dev libtomlplusplus-dev libsodium-dev libzxing-dev fonts-inter
    libmosquitto-dev libopus-dev qt6-tools-dev qt6-l10n-tools qt6-translations-l10n
    librapidcheck-dev # Only the tests link it, but CMake looks for it whatever is built.
)
TEST_PACKAGES=(dbus-daemon python3 biosig-tools poppler-utils mosquitto mosquitto-clients openssl python3-hl7)
PACKAGING_PACKAGES=(dpkg-dev file desktop-file-utils)
TRAINING_PACKAGES=(python3-numpy) # For tools/activity, and for mypy to check it.
CLANG_PACKAGES=(clang-16 libclang-rt-16-dev llvm) # For tools/fuzz and tools/races.
LINT_PACKAGES=(clang-format-16 clang-tidy-16 flake8 mypy shellcheck "${TRAINING_PACKAGES[@]}")
