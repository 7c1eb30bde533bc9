#include "algorithms/pressure/finger/lock_in.h"

#include "algorithms/signal/statistics.h"

#include <Eigen/Core>
#include <Eigen/LU>

#include <numbers>

namespace pulseward {
namespace {

constexpr double kPulseHighPassHz = 0.25;
/// The sleeve's slope, in mmHg/s RMS, below which there is no sine to lock on to.
constexpr double kLeastSineSlope = 8.0;
constexpr int kReweightings = 3;
/// Times the median slope of the heart's pulse.
constexpr double kSteepFrom = 1.5;
constexpr Duration kLongestBloodLag = 150ms;
constexpr Duration kFootSearch = 120ms;
constexpr Duration kPeakSearch = 300ms;

/// A wall stiffens as it stretches, so the blood is about the logarithm of the pressure. This is how many
/// times stiffer it is at `blood` than at the response's level.
double stiffnessAt(double blood, const InducedResponse& response) {
    constexpr double kMostPower = 3.0;
    if (response.compliance <= 0.0) {
        return 1.0;
    }
    const double power = response.stiffening * (blood - response.level) / response.compliance;
    return std::exp(std::min(power, kMostPower));
}

/// The pressure across the wall, from the one that gives the response's level.
double stretchAt(double blood, const InducedResponse& response) {
    return (stiffnessAt(blood, response) - 1.0) / response.stiffening;
}

double hann(std::int64_t place, std::int64_t length) {
    return 1.0 - std::cos(2.0 * std::numbers::pi * (static_cast<double>(place) + 0.5) /
                          static_cast<double>(length));
}

} // namespace

LockIn::LockIn(double rateHz)
    : rateHz_(rateHz), leak_(std::exp(-2.0 * std::numbers::pi * kPulseHighPassHz / rateHz)),
      blood_(static_cast<std::size_t>(seconds(kWindow + 1s) * rateHz) + 2), sleeve_(blood_) {}

double LockIn::sleeveSlope(std::int64_t number) const {
    return 0.5 * (sleeve_[number + 1] - sleeve_[number - 1]) * rateHz_;
}

SeparatedPulses LockIn::add(const FingerSample& sample, const std::optional<InducedResponse>& response) {
    blood_.push(sample.blood);
    sleeve_.push(sample.sleeve.mmHg);
    const std::int64_t now = blood_.count() - 1;
    if (now < 2 || isMissing(sample.blood + blood_[now - 1] + blood_[now - 2])) {
        pulses_ = {0.0, 0.0};
        return {};
    }
    // Steps are split and summed again, so that a new response makes no jump.
    double whole = sample.blood - blood_[now - 1];
    double induced = 0.0;
    if (response) {
        const double step = sleeve_[now] - sleeve_[now - 1];
        const double bend = (step - (sleeve_[now - 1] - sleeve_[now - 2])) * rateHz_;
        whole *= stiffnessAt(sample.blood - 0.5 * whole, *response);
        induced = -response->compliance * (step - seconds(response->lag) * bend);
    }
    pulses_.heart = leak_ * pulses_.heart + whole - induced;
    pulses_.induced = leak_ * pulses_.induced + induced;
    const double millivolts = sample.millivolts * (response ? std::exp(sample.blood - response->level) : 1.0);
    return {pulses_.heart * millivolts, pulses_.induced * millivolts};
}

std::optional<InducedResponse> LockIn::regress(std::int64_t first, InducedResponse guess) const {
    // Slopes in place of levels leave out the drift. The sleeve's slope and its bend are the two phases.
    const Eigen::Index length = blood_.count() - 1 - first;
    Eigen::Matrix<double, Eigen::Dynamic, 3> phases(length, 3);
    Eigen::VectorXd answers(length);
    Eigen::ArrayXd weights(length);
    for (Eigen::Index row = 0; row < length; ++row) {
        const std::int64_t i = first + row;
        phases.row(row) << sleeveSlope(i),
            (sleeve_[i + 1] - 2.0 * sleeve_[i] + sleeve_[i - 1]) * rateHz_ * rateHz_, 1.0;
        answers[row] = 0.5 * (blood_[i + 1] - blood_[i - 1]) * rateHz_ * stiffnessAt(blood_[i], guess);
        weights[row] = hann(row, length);
    }
    if (!((weights * phases.col(0).array().square()).mean() > kLeastSineSlope * kLeastSineSlope)) {
        return std::nullopt;
    }
    const auto solve = [&](const Eigen::ArrayXd& with) -> Eigen::Vector3d {
        const Eigen::Matrix<double, 3, Eigen::Dynamic> weighted =
            phases.transpose() * with.matrix().asDiagonal();
        return (weighted * phases).inverse() * (weighted * answers);
    };
    // An irregular heart has power at the sine's rate too. Nearly all of it is in the steep parts of its
    // beats, so those count less.
    Eigen::Vector3d fit = solve(weights);
    for (int pass = 0; pass < kReweightings; ++pass) {
        const Eigen::ArrayXd heart = (answers - phases * fit).array().abs();
        std::vector<double> sizes(heart.begin(), heart.end());
        fit = solve(weights / (1.0 + (heart / (kSteepFrom * median(sizes))).square()));
    }
    guess.radiansPerSecond = phases.col(1).norm() / phases.col(0).norm();
    guess.compliance = -fit[0];
    guess.lag = Duration(fit[1] / guess.compliance);
    if (!(guess.compliance > 0.0) || std::chrono::abs(guess.lag) > kLongestBloodLag) {
        return std::nullopt;
    }
    return guess;
}

std::optional<InducedResponse> LockIn::respond(Duration length, double stiffening) const {
    const std::int64_t count = std::llround(seconds(std::min(length, kWindow)) * rateHz_);
    const std::int64_t first = blood_.count() - 1 - count;
    if (count < 2 || first <= blood_.oldest()) {
        return std::nullopt;
    }
    const auto meanOf = [&](const auto& valueAt) {
        double sum = 0.0;
        for (std::int64_t i = 0; i < count; ++i) {
            sum += hann(i, count) * valueAt(first + i);
        }
        return sum / static_cast<double>(count);
    };
    std::optional response = InducedResponse{
        .level = meanOf([this](std::int64_t i) { return blood_[i]; }),
        .stiffening = stiffening,
        .sleeve = Pressure{meanOf([this](std::int64_t i) { return sleeve_[i]; })},
    };
    // Straightening the wall's curve needs the compliance, which the first pass finds.
    for (int pass = 0; pass < 2 && response; ++pass) {
        response = regress(first, *response);
    }
    if (response) {
        response->aboveLevel =
            Pressure{meanOf([&](std::int64_t i) { return stretchAt(blood_[i], *response); })};
    }
    return response;
}

std::optional<PulseReach> LockIn::reach(Instant foot, const InducedResponse& response) const {
    const auto numberAt = [this](Instant time) { return std::llround(seconds(time) * rateHz_); };
    const std::int64_t first = numberAt(foot - kFootSearch);
    const std::int64_t end = std::min<std::int64_t>(numberAt(foot + kPeakSearch), blood_.count() - 1);
    if (first <= blood_.oldest() || first >= end) {
        return std::nullopt;
    }
    const auto inside = [&](std::int64_t i) {
        return Pressure{stretchAt(blood_[i], response) + sleeve_[i] - seconds(response.lag) * sleeveSlope(i)};
    };
    Pressure lowest = inside(first);
    Pressure highest = inside(end - 1);
    for (std::int64_t i = first; i < end; ++i) {
        if (i <= numberAt(foot)) {
            lowest = std::min(lowest, inside(i));
        } else {
            highest = std::max(highest, inside(i));
        }
    }
    const Pressure mean = response.sleeve + response.aboveLevel;
    return PulseReach{highest - mean, mean - lowest};
}

} // namespace pulseward
