#pragma once

#include <QString>

namespace pulseward {

/// What the bedside shows of its place on the ward.
struct WardMark {
    enum class Link {
        /// The bed was given no broker.
        None,
        Connecting,
        Watched,
        NoStation,
        NoBroker,
        /// Another monitor speaks under this bed's name.
        NameTaken,
    };

    /// Empty for a bed without a name.
    QString bed{};
    Link link = Link::None;
    /// Why the broker cannot be reached, in plain words.
    QString problem{};

    bool operator==(const WardMark&) const = default;
};

} // namespace pulseward
