#include "views/review/vitals_model.h"

#include "views/review/stay_words.h"
#include "views/widgets/theme.h"

#include <algorithm>
#include <cmath>

namespace pulseward {
namespace {

constexpr std::array kColumns{Vital::HeartRate, Vital::PulseRate, Vital::Spo2,       Vital::Resp,
                              Vital::Temp,      Vital::Sys,       Vital::ArterialSys};
/// Rows within this time of each other are cheaper to read together than one by one.
constexpr Duration kReadTogether = 2min;
constexpr std::size_t kMostRowsKept = 2000;

} // namespace

VitalsModel::VitalsModel(Review& review, const Formatter& format, QObject* parent)
    : QAbstractTableModel(parent), review_(review), format_(format) {}

void VitalsModel::setInterval(std::chrono::seconds interval) {
    const QTime start = review_.stay().info().clock.wallTime(Instant()).time();
    const auto sinceMidnight = std::chrono::floor<std::chrono::seconds>(1ms * start.msecsSinceStartOfDay());
    beginResetModel();
    interval_ = interval;
    first_ = Instant(interval - sinceMidnight % interval);
    rows_ = storedRows();
    read_.clear();
    endResetModel();
}

int VitalsModel::storedRows() const {
    return std::max(0, 1 + static_cast<int>(std::floor((review_.stay().whole().to - first_) / interval_)));
}

void VitalsModel::grow() {
    // The last row may have been read before its second was stored.
    read_.clear();
    if (const int rows = storedRows(); rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    }
}

Instant VitalsModel::timeOf(int row) const {
    return first_ + row * interval_;
}

int VitalsModel::rowNearest(Instant time) const {
    return std::clamp(qRound((time - first_) / interval_), 0, std::max(0, rows_ - 1));
}

Vital VitalsModel::vitalOf(int column) {
    return kColumns.at(static_cast<std::size_t>(column - 1));
}

int VitalsModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : rows_;
}

int VitalsModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : 1 + static_cast<int>(kColumns.size());
}

const std::optional<Vitals>& VitalsModel::vitalsAt(int row) const {
    if (!read_.contains(row)) {
        if (read_.size() > kMostRowsKept) {
            read_.clear();
        }
        const int last = row + static_cast<int>(kReadTogether / interval_);
        for (int unread = row; unread <= last; ++unread) {
            read_.try_emplace(unread);
        }
        review_.guarded([&] {
            for (const Vitals& vitals : review_.stay().vitals({timeOf(row), timeOf(last) + 1s})) {
                if (const int nearest = rowNearest(vitals.time); timeOf(nearest) == vitals.time) {
                    read_[nearest] = vitals;
                }
            }
        });
    }
    return read_[row];
}

QString VitalsModel::text(const std::optional<Vitals>& vitals, Vital vital) const {
    const auto number = [&](Vital part) {
        const std::optional<double> value = vitals ? (*vitals)[part].value() : std::nullopt;
        return value ? format_.number(quantityOf(part), *value) : QString("––");
    };
    if (quantityOf(vital) != Quantity::MmHg || !vitals || !(*vitals)[vital].value()) {
        return number(vital);
    }
    const bool arterial = isArterial(vital);
    const QString numbers = tr("%1/%2 (%3)")
                                .arg(number(vital), number(arterial ? Vital::ArterialDia : Vital::Dia),
                                     number(arterial ? Vital::ArterialMap : Vital::Map));
    const bool hasOwnSensor =
        vitals->pressureMethod.value_or(PressureMethod::Timing) != PressureMethod::Timing;
    return hasOwnSensor && !arterial ? numbers + " · " + format_.phrase({titleOf(*vitals->pressureMethod)})
                                     : numbers;
}

QVariant VitalsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return static_cast<int>(Qt::AlignCenter);
    }
    if (index.column() == 0) {
        return role == Qt::DisplayRole ? StayWords(review_.stay().info()).moment(timeOf(index.row()))
                                       : QVariant();
    }
    if (role != Qt::DisplayRole && role != Qt::ForegroundRole && role != Qt::ToolTipRole) {
        return {};
    }
    const Vital vital = vitalOf(index.column());
    const std::optional<Vitals>& vitals = vitalsAt(index.row());
    if (role == Qt::DisplayRole) {
        return text(vitals, vital);
    }
    if (vitals && (*vitals)[vital].value()) {
        return role == Qt::ForegroundRole ? theme::colourOf(vital) : QVariant();
    }
    if (role == Qt::ForegroundRole) {
        return theme::kDisabledText;
    }
    return vitals ? Formatter::reason(*(*vitals)[vital].absence(), vital) : tr("Not recorded");
}

QVariant VitalsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section < 0 || section >= columnCount()) {
        return {};
    }
    if (section == 0) {
        return tr("Time");
    }
    const Vital vital = vitalOf(section);
    QString name = Formatter::name(vital);
    if (quantityOf(vital) == Quantity::MmHg) {
        name = isArterial(vital) ? tr("Arterial line") : tr("Continuous BP");
    }
    return QString(name + '\n' + format_.unit(quantityOf(vital)));
}

} // namespace pulseward
