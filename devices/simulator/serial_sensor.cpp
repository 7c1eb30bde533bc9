#include "devices/simulator/serial_sensor.h"

#include "devices/simulator/pseudo_terminal.h"

#include <QScopeGuard>

#include <csignal>

namespace pulseward {
namespace {

constexpr timespec kPause{.tv_sec = 0, .tv_nsec = 10'000'000};
/// A monitor writes several times a second, so one that is silent for this long no longer needs the port.
constexpr Duration kReleaseAfter = 1s;

} // namespace

void serveOnPseudoTerminal(NativeSensor& sensor, const QString& path, std::optional<Duration> duration) {
    // These are held back, and taken in the pause, so that the link is always removed.
    sigset_t leave;
    sigemptyset(&leave);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        sigaddset(&leave, number);
    }
    sigset_t before;
    pthread_sigmask(SIG_BLOCK, &leave, &before);
    const auto restore = qScopeGuard([&] { pthread_sigmask(SIG_SETMASK, &before, nullptr); });

    PseudoTerminal terminal(path);
    const auto start = std::chrono::steady_clock::now();
    Duration now{};
    Duration heardAt{};
    while (now < duration.value_or(Duration::max()) && sigtimedwait(&leave, nullptr, &kPause) < 0) {
        now = std::chrono::steady_clock::now() - start;
        if (const QByteArray bytes = terminal.read(); !bytes.isEmpty()) {
            heardAt = now;
            sensor.receive(bytes, now);
        } else if (now - heardAt > kReleaseAfter) {
            heardAt = now;
            terminal.release();
        }
        terminal.write(sensor.advance(now));
    }
}

} // namespace pulseward
