#include "models/review/what_if_changes.h"

#include <type_traits>

namespace pulseward {
namespace {

using Field = AlarmSetting::Field;

/// Calls `use` with the member that holds the setting. A side without limits is given missing ones.
template <typename Use>
void visit(AlarmSetting setting, AlarmSetup& setup, Use use) {
    VitalLimits& limits = setup.limits[setting.vital];
    AlarmOptions& options = setup.options;
    const auto pair = [](std::optional<LimitPair>& side) -> LimitPair& {
        return side ? *side : side.emplace(kMissing, kMissing);
    };
    switch (setting.field) {
    case Field::LowOuter:
        return use(pair(limits.low).outer);
    case Field::LowInner:
        return use(pair(limits.low).inner);
    case Field::HighInner:
        return use(pair(limits.high).inner);
    case Field::HighOuter:
        return use(pair(limits.high).outer);
    case Field::InnerDelay:
        return use(limits.innerDelay);
    case Field::OuterDelay:
        return use(limits.outerDelay);
    case Field::Adaptive:
        return use(limits.adaptive);
    case Field::BradycardiaBelow:
        return use(options.bradycardiaBelow);
    case Field::TachycardiaAbove:
        return use(options.tachycardiaAbove);
    case Field::VtachAbove:
        return use(options.vtachAbove);
    case Field::ApneaAfter:
        return use(options.apneaAfter);
    case Field::WalkingPressureRise:
        return use(options.walkingPressureRise);
    case Field::WalkingHeartRateRise:
        return use(options.walkingHeartRateRise);
    case Field::ImmobileAfter:
        return use(options.immobileAfter);
    case Field::OnApnea:
        return use(options.onApnea);
    case Field::OnFall:
        return use(options.onFall);
    case Field::OnConvulsion:
        return use(options.onConvulsion);
    case Field::OnImmobility:
        return use(options.onImmobility);
    case Field::OnGettingUp:
        return use(options.onGettingUp);
    case Field::OnLyingDown:
        return use(options.onLyingDown);
    }
}

} // namespace

double valueOf(AlarmSetting setting, const AlarmSetup& setup) {
    AlarmSetup copy = setup;
    double value = kMissing;
    visit(setting, copy, [&]<typename T>(const T& member) {
        if constexpr (std::is_same_v<T, Duration>) {
            value = seconds(member);
        } else {
            value = static_cast<double>(member);
        }
    });
    return value;
}

AlarmSetup withChanges(AlarmSetup setup, const SettingChanges& changes) {
    for (const auto& change : changes) {
        visit(change.first, setup, [&]<typename T>(T& member) { member = static_cast<T>(change.second); });
    }
    return setup;
}

std::vector<AlarmSetup> setupsIn(const std::vector<AlarmSetup>& all, TimeSpan span) {
    std::vector<AlarmSetup> setups{AlarmSetup{}};
    for (const AlarmSetup& setup : all) {
        if (setup.time <= span.from) {
            setups.front() = setup;
        } else if (setup.time < span.to) {
            setups.push_back(setup);
        }
    }
    return setups;
}

} // namespace pulseward
