#pragma once

#include <QtGlobal>

#include <csignal>
#include <sys/resource.h>

namespace pulseward::testing {

/// While it lives, every write by this process to any file fails, the test's own log too if that is a file.
class FullDisk {
public:
    FullDisk() : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit none{0, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &none);
    }
    ~FullDisk() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }
    Q_DISABLE_COPY_MOVE(FullDisk)

private:
    void (*handler_)(int);
    rlimit before_{};
};

} // namespace pulseward::testing
