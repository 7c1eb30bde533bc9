#pragma once

#include "models/storage/stay.h"

#include <memory>

namespace pulseward {

class Database;

/// Reads what WaveformWriter stored; StayReader says what each call gives.
class WaveformReader {
public:
    explicit WaveformReader(Database& database);
    ~WaveformReader();

    std::vector<double> samples(std::size_t channel, std::int64_t first, std::int64_t count);
    MinMaxRow minMax(std::size_t channel, double rateHz, TimeSpan span, int mostSteps);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace pulseward
