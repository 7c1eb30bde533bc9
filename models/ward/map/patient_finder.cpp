#include "models/ward/map/patient_finder.h"

#include "models/ward/map/heard_report.h"
#include "models/ward/topics.h"

#include <algorithm>

namespace pulseward {
namespace {

/// Points may report every phone that passes.
constexpr std::size_t kMostSensors = 4'096;
/// Both are beyond the locator's usual error. The gap between them keeps an icon from hopping to and fro.
constexpr double kLeavesBedAtM = 4.0;
constexpr double kBackAtBedM = 2.5;
constexpr Duration kProblemShownFor = 10s;

} // namespace

PatientFinder::PatientFinder(FloorPlan plan, MessageLink& link, const WardTopics& topics,
                             std::function<Instant()> clock)
    : plan_(std::move(plan)), now_(std::move(clock)),
      subscription_(link.subscribe(topics.ofAccessPoint(std::nullopt, kHeardLeaf),
                                   [this](const WardMessage& message) { hear(message); })) {}

Instant PatientFinder::steadyNow() {
    return Instant(std::chrono::steady_clock::now().time_since_epoch());
}

void PatientFinder::hear(const WardMessage& message) {
    if (message.retained) {
        return; // It may be of any age.
    }
    const QString name = WardTopics::senderOf(message.topic);
    const PlanItem* point = plan_.point(name);
    const std::optional<std::vector<HeardSensor>> sensors = decodeHeard(message.payload);
    const std::scoped_lock lock(mutex_);
    const Instant now = now_();
    if (point == nullptr || !sensors) {
        problem_ = point == nullptr ? tr("Access point %1 is not on the plan").arg(name)
                                    : tr("Access point %1 sends reports that cannot be read").arg(name);
        problemAt_ = now;
        return;
    }
    if (locators_.size() >= kMostSensors) {
        std::erase_if(locators_, [&](const auto& entry) { return !entry.second.isHeard(now); });
    }
    for (const HeardSensor& sensor : *sensors) {
        const QString key = sensor.address.toLower();
        if (locators_.size() < kMostSensors || locators_.contains(key)) {
            Locator& locator = locators_.try_emplace(key, plan_.pathLossExponent).first->second;
            locator.hear(point->spot, sensor.dbm, now);
        }
    }
}

std::optional<Spot> PatientFinder::placeOf(const QString& address) const {
    std::unique_lock lock(mutex_);
    const auto found = locators_.find(address);
    if (found == locators_.end()) {
        return std::nullopt;
    }
    // The link's thread carries alarms too, and must not wait for the search.
    const Locator locator = found->second;
    lock.unlock();
    const std::optional<Spot> spot = locator.place(now_());
    if (!spot) {
        return std::nullopt;
    }
    const auto inside = [&](const PlanRoom& room) {
        return Spot{std::clamp(spot->x, room.area.left(), room.area.right()),
                    std::clamp(spot->y, room.area.top(), room.area.bottom())};
    };
    return inside(*std::ranges::min_element(
        plan_.rooms, {}, [&](const PlanRoom& room) { return metresBetween(inside(room), *spot); }));
}

std::map<QString, Whereabouts> PatientFinder::find(const std::vector<WardBed>& beds) {
    std::map<QString, int> wearers;
    for (const WardBed& bed : beds) {
        for (const SensorStatus& sensor : bed.state.sensors) {
            ++wearers[sensor.address.toLower()];
        }
    }
    std::map<QString, Whereabouts> found;
    std::set<QString> away;
    for (const WardBed& bed : beds) {
        std::optional<Spot> spot;
        for (const SensorStatus& sensor : bed.state.sensors) {
            // A sensor that two beds claim places neither patient, and a spot-check device is not worn.
            const QString address = sensor.address.toLower();
            if (!spot && !sensor.intermittent && wearers[address] == 1) {
                spot = placeOf(address);
            }
        }
        const PlanItem* own = plan_.bed(bed.name);
        const double reachM = away_.contains(bed.name) ? kBackAtBedM : kLeavesBedAtM;
        if (spot && (own == nullptr || metresBetween(*spot, own->spot) > reachM)) {
            found[bed.name] = {*spot, Whereabouts::Basis::Away};
            away.insert(bed.name);
        } else if (own != nullptr) {
            found[bed.name] = {own->spot, spot ? Whereabouts::Basis::AtBed : Whereabouts::Basis::Assumed};
        }
    }
    away_ = std::move(away);
    return found;
}

QString PatientFinder::problem() const {
    const std::scoped_lock lock(mutex_);
    return now_() - problemAt_ < kProblemShownFor ? problem_ : QString();
}

} // namespace pulseward
