#pragma once

#include "models/ward/wire.h"

namespace pulseward {

/// Gathers the samples that stations watch into a few messages a second.
class WaveBatcher {
public:
    /// Later samples are of these details' channels. Returns the earlier ones that still waited.
    std::optional<wire::Wave> follow(const BedDetails& details);
    /// Returns the messages that are due. `now` is a steady clock's.
    std::vector<wire::Wave> add(const std::vector<SampleBlock>& blocks, Watching wanted, Instant now);

private:
    void append(std::size_t channel, std::int64_t first, std::span<const double> values);
    wire::Wave take();

    /// For each channel, the least that must be wanted for it to be sent; absent if it never is.
    std::vector<std::optional<Watching>> sentFrom_;
    wire::Wave waiting_;
    std::size_t samples_ = 0;
    Instant due_;
};

} // namespace pulseward
