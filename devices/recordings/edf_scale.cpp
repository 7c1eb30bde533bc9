#include "devices/recordings/edf_scale.h"

#include <algorithm>

namespace pulseward {
namespace {

constexpr int kFieldChars = 8;

/// An end of the range, some whole steps beyond the values.
struct Bound {
    int extraSteps = 0;
    double printed = 0.0;
    double error = std::numeric_limits<double>::infinity();
};

/// Of the ends from `fewest` to `most` steps beyond `value`, the one that the header can spell most exactly.
Bound bestBound(double value, double step, int fewest, int most) {
    constexpr int kMostTries = 2000;
    Bound best;
    for (int extra = fewest; extra <= std::min(most, kMostTries) && best.error > 1e-7; ++extra) {
        const double exact = value + extra * step;
        const double printed = edfNumber(exact).toDouble();
        if (const double error = std::abs((printed - exact) / step); error < best.error) {
            best = {extra, printed, error};
        }
    }
    return best;
}

} // namespace

QByteArray edfNumber(double value, int direction) {
    const auto rounded = [&](double scaled) {
        return direction == 0 ? std::round(scaled) : direction * std::ceil(direction * scaled);
    };
    for (int decimals = kFieldChars - 2; decimals >= 0; --decimals) {
        const double scale = std::pow(10.0, decimals);
        QByteArray text = QByteArray::number(rounded(value * scale) / scale + 0.0, 'f', decimals);
        while (text.contains('.') && (text.endsWith('0') || text.endsWith('.'))) {
            text.chop(1);
        }
        if (text.size() <= kFieldChars) {
            return text;
        }
    }
    const int exponent = static_cast<int>(std::log10(std::abs(value))) - 2;
    return QByteArray::number(rounded(value / std::pow(10.0, exponent)), 'f', 0) + 'E' +
           QByteArray::number(exponent);
}

EdfScale::EdfScale(const ChannelSurvey& survey, int bits, bool marksMissing)
    : marksMissing_(marksMissing), digitalMin_(-(1 << (bits - 1))), steps_((1 << bits) - 1) {
    if (!survey.hasValues() || (survey.step() && keepSteps(survey, *survey.step()))) {
        return;
    }
    const double range = survey.highest - survey.lowest;
    const double margin = range > 0.0 ? 2.0 * range / steps_ : 1e-6 * std::max(1.0, std::abs(survey.lowest));
    physicalMin_ = edfNumber(survey.lowest - margin, -1).toDouble();
    physicalMax_ = edfNumber(survey.highest + margin, 1).toDouble();
}

bool EdfScale::keepSteps(const ChannelSurvey& survey, double step) {
    const double used = std::round((survey.highest - survey.lowest) / step);
    if (used > steps_) {
        return false;
    }
    const int spare = steps_ - static_cast<int>(used);
    const Bound low = bestBound(survey.lowest, -step, marksMissing_ ? 1 : 0, (spare + 1) / 2);
    const Bound high = bestBound(survey.highest, step, used == 0.0 ? 1 : 0, spare - low.extraSteps);
    // With this little error in the scale, every value still gets an integer of its own.
    constexpr double kLargestErrorSteps = 0.25;
    if (std::max(low.error, high.error) > kLargestErrorSteps) {
        return false;
    }
    steps_ = static_cast<int>(used) + low.extraSteps + high.extraSteps;
    physicalMin_ = low.printed;
    physicalMax_ = high.printed;
    return true;
}

std::int32_t EdfScale::encode(double value) const {
    if (isMissing(value)) {
        return digitalMin_;
    }
    const double steps = std::round((value - physicalMin_) / step());
    return digitalMin_ +
           static_cast<std::int32_t>(std::clamp<double>(steps, marksMissing_ ? 1.0 : 0.0, steps_));
}

} // namespace pulseward
