#pragma once

#include "algorithms/signal/channel.h"
#include "algorithms/signal/units.h"

#include <algorithm>
#include <array>
#include <map>
#include <span>

namespace pulseward {

/// Named rows of numbers that one engine leaves for the next, and their text.
class Memo {
public:
    /// An empty one, to be written at `now`.
    explicit Memo(Instant now) : written_(now) {}
    /// Reads a text() that was written `ago` before time 0. One that is damaged, or of another version, is
    /// empty.
    Memo(std::string_view text, Duration ago);

    /// Empty if nothing was put.
    std::string text() const;

    /// `name` is one word.
    void put(const std::string& name, std::vector<double> numbers) { rows_[name] = std::move(numbers); }

    /// Empty unless there is such a row.
    std::span<const double> row(const std::string& name) const {
        const auto found = rows_.find(name);
        return found == rows_.end() ? std::span<const double>() : found->second;
    }

    /// Nothing unless there is such a row, of that length.
    template <std::size_t Count>
    std::optional<std::array<double, Count>> get(const std::string& name) const {
        const std::span<const double> found = row(name);
        if (found.size() != Count) {
            return std::nullopt;
        }
        std::array<double, Count> numbers{};
        std::ranges::copy(found, numbers.begin());
        return numbers;
    }

    /// Each engine has its own clock, so a time is kept as its age in seconds when the memo was written.
    double ageOf(Instant time) const { return seconds(written_ - time); }
    Instant timeOf(double age) const { return written_ - Duration(age); }
    /// For one that was read: how long before time 0 it was written.
    Duration ago() const { return Instant() - written_; }

private:
    Instant written_;
    std::map<std::string, std::vector<double>> rows_;
};

/// A number for a memo, which differs if the channels with these roles differ in name, unit, rate or order.
double fingerprint(const Channels& channels, std::span<const Role> roles);

} // namespace pulseward
