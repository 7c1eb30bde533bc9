#pragma once

#include <QTest>

#include <functional>

/// How long a test waits for what must happen. Only a failing test ever waits that long.
inline constexpr int kPatienceMs = 120'000;

inline bool eventually(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, kPatienceMs);
}
