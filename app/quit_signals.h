#pragma once

namespace pulseward {

/// Makes SIGINT and SIGTERM leave the application's event loop. A second one ends the process at once, in
/// case leaving hangs.
void quitOnSignals();

} // namespace pulseward
