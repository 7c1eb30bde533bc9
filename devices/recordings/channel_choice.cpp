#include "devices/recordings/channel_choice.h"

#include <algorithm>

namespace pulseward {
namespace {

bool isNamed(const Channel& channel, const QString& name) {
    return QString::fromStdString(channel.name).compare(name.trimmed(), Qt::CaseInsensitive) == 0;
}

} // namespace

ChannelChoice chooseChannels(const Channels& original, const RecordingOptions& options) {
    ChannelChoice choice;
    Channels mapped = original;
    const auto warnOfAbsent = [&](const QString& name, const char* purpose) {
        choice.warnings << QString("there is no channel \"%1\" to %2").arg(name, purpose);
    };
    for (const ChannelMapping& mapping : options.mappings) {
        const auto found =
            std::ranges::find_if(original, [&](const Channel& c) { return isNamed(c, mapping.name); });
        if (found == original.end()) {
            warnOfAbsent(mapping.name, "map");
            continue;
        }
        // Only ECG leads share a role. Otherwise the channel that the user chose wins.
        const Role role = roleOfName(mapping.knownAs.toStdString());
        for (Channel& other : mapped) {
            other.role = other.role == role && role != Role::Ecg ? Role::Unknown : other.role;
        }
        Channel& channel = mapped[static_cast<std::size_t>(found - original.begin())];
        channel.name = mapping.knownAs.toStdString();
        channel.role = role;
    }
    QStringList unmatched = options.ignored;
    for (std::size_t i = 0; i < mapped.size(); ++i) {
        const auto matches = [&](const QString& name) {
            return isNamed(original[i], name) || isNamed(mapped[i], name);
        };
        unmatched.removeIf(matches);
        if (std::ranges::none_of(options.ignored, matches)) {
            choice.channels.push_back(mapped[i]);
            choice.places.push_back(i);
        }
    }
    for (const QString& name : unmatched) {
        warnOfAbsent(name, "ignore");
    }
    return choice;
}

} // namespace pulseward
