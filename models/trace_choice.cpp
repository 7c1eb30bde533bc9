#include "models/trace_choice.h"

#include "devices/source.h"

#include <algorithm>

namespace pulseward {
namespace {

/// From the top of the screen down.
enum class Group { Ecg, Pulse, Noninvasive, Arterial, Breathing, Icg, Other };

Group groupOf(Role role) {
    switch (role) {
    case Role::Ecg:
        return Group::Ecg;
    case Role::Pleth:
    case Role::Infrared:
    case Role::Red:
        return Group::Pulse;
    case Role::TonometerPressure:
    case Role::FingerHeartPulse:
        return Group::Noninvasive;
    case Role::Arterial:
        return Group::Arterial;
    case Role::Respiration:
        return Group::Breathing;
    case Role::Icg:
        return Group::Icg;
    default:
        return Group::Other;
    }
}

/// Lower is better within a group. Lead II shows the rhythm best, infrared has a stronger pulse than red, and
/// a tonometer's wave is in mmHg.
int preference(const Channel& channel) {
    const QString name = QString::fromStdString(channel.name).toUpper();
    const bool leadTwo = name.endsWith("II") && !name.endsWith("III");
    if (channel.role == Role::Pleth || channel.role == Role::TonometerPressure ||
        (channel.role == Role::Ecg && leadTwo)) {
        return 0;
    }
    return channel.role == Role::Red ? 2 : 1;
}

Trace::Use useOf(Role role, bool bestOfGroup, const SourceInfo& source) {
    if (bestOfGroup && groupOf(role) != Group::Other) {
        return Trace::Use::Essential;
    }
    // A cuff that we command is flat nearly all the time, and its pressure is on its button.
    const bool dull = role == Role::Red || role == Role::Infrared || role == Role::Temperature ||
                      role == Role::Impedance || isAcceleration(role) || role == Role::HoldDown ||
                      role == Role::FingerCuff || role == Role::FingerSleeve || role == Role::FingerLight ||
                      role == Role::FingerInducedPulse || (role == Role::Cuff && source.obeysCuff);
    return dull ? Trace::Use::OnRequest : Trace::Use::Welcome;
}

} // namespace

std::vector<Trace> tracesOf(const SourceInfo& source) {
    const Channels& channels = source.channels;
    // Nine accelerometer rows would put a trace that was touched by mistake a dozen touches away.
    const bool hasWaveforms =
        std::ranges::any_of(channels, [](const Channel& c) { return groupOf(c.role) != Group::Other; });
    std::vector<Trace> traces;
    for (std::size_t i = 0; i < channels.size(); ++i) {
        if (channels[i].role != Role::Detector && (!isAcceleration(channels[i].role) || !hasWaveforms)) {
            traces.push_back({i, channels[i]});
        }
    }
    if (const auto impedance = findRole(channels, Role::Impedance)) {
        for (const char* name : {"RESP", "ICG"}) {
            if (!findRole(channels, roleOfName(name))) {
                traces.push_back({*impedance, namedChannel(name, "", channels[*impedance].rateHz)});
            }
        }
    }
    std::ranges::stable_sort(
        traces, {}, [](const Trace& t) { return std::pair(groupOf(t.channel.role), preference(t.channel)); });
    std::optional<Group> above;
    for (Trace& trace : traces) {
        const Group group = groupOf(trace.channel.role);
        trace.use = useOf(trace.channel.role, std::exchange(above, group) != group, source);
    }
    return traces;
}

} // namespace pulseward
