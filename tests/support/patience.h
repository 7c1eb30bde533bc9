#pragma once

/// How long a test waits for what must happen. Only a failing test ever waits that long.
inline constexpr int kPatienceMs = 120'000;
