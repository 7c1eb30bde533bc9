#include "views/review/stay_list_model.h"

#include "views/review/desk_parts.h"
#include "views/review/stay_words.h"
#include "views/widgets/formatter.h"

#include <QFileInfo>
#include <QLocale>

#include <algorithm>
#include <limits>

namespace pulseward {
namespace {

/// In lower case and without accents.
QString folded(const QString& text) {
    QString plain = text.normalized(QString::NormalizationForm_KD).toCaseFolded();
    plain.removeIf([](QChar character) { return character.category() == QChar::Mark_NonSpacing; });
    // Unicode does not take these apart.
    for (const auto& [letter, typed] : {std::pair{u'ß', "ss"},
                                        {u'ø', "o"},
                                        {u'ł', "l"},
                                        {u'đ', "d"},
                                        {u'æ', "ae"},
                                        {u'œ', "oe"},
                                        {u'ı', "i"},
                                        {u'’', "'"}}) {
        plain.replace(QChar(letter), QLatin1String(typed));
    }
    return plain;
}

} // namespace

void StayListModel::setStays(std::vector<ListedStay> stays) {
    const auto path = [](const ListedStay& stay) { return stay.info.path; };
    if (!std::ranges::equal(stays, stays_, {}, path, path)) {
        beginResetModel();
        stays_ = std::move(stays);
        endResetModel();
    } else if (!stays.empty()) {
        stays_ = std::move(stays);
        emit dataChanged(index(0, 0), index(rowCount() - 1, kColumns - 1));
    }
}

int StayListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(stays_.size());
}

int StayListModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : kColumns;
}

QString StayListModel::text(const ListedStay& stay, int column) {
    const StayInfo& info = stay.info;
    if (!stay.error.isEmpty()) {
        if (column == kPatient) {
            return QFileInfo(info.path).fileName();
        }
        if (column == kId) {
            return QString(stay.error).remove(info.path + ": ");
        }
        return column == kState ? tr("Unreadable") : QString();
    }
    const StayWords words(info);
    switch (column) {
    case kPatient:
        return info.patient ? words.title() : tr("Unnamed");
    case kId:
        return info.patient ? info.patient->id : QString();
    case kClinician:
        return info.patient ? info.patient->clinician : QString();
    case kBegan:
        return words.began();
    case kLength:
        return Formatter::duration(info.length);
    case kAlarms:
        return QLocale().toString(info.soundedAlarms);
    case kSource:
        return info.origin == Origin::Live ? tr("Sensors")
                                           : tr("%1 · %2").arg(words.origin(), info.sourceName);
    default:
        return info.closed.isValid() ? tr("Closed") : tr("Open");
    }
}

QVariant StayListModel::sortKey(const ListedStay& stay, int column) {
    switch (column) {
    case kBegan: {
        const QDateTime start = stay.info.clock.wallTime(Instant());
        return start.isValid() ? start.toMSecsSinceEpoch() : std::numeric_limits<qint64>::min();
    }
    case kLength:
        return seconds(stay.info.length);
    case kAlarms:
        return stay.info.soundedAlarms;
    default:
        return folded(text(stay, column));
    }
}

QString StayListModel::searched(const ListedStay& stay) {
    QStringList parts;
    for (const int column : {kPatient, kId, kClinician, kBegan, kSource, kState}) {
        parts << text(stay, column);
    }
    const QDate last = stay.info.clock.wallTime(Instant(stay.info.length)).date();
    const QDate first = stay.info.clock.wallTime(Instant()).date();
    // A clock that was set in mid-stay can put decades between the two.
    constexpr int kMostDays = 366;
    for (QDate day = std::max(first, last.addDays(-kMostDays)); day.isValid() && day <= last;
         day = day.addDays(1)) {
        parts << day.toString(Qt::ISODate) << QLocale().toString(day, "d MMMM");
    }
    return folded(parts.join(' '));
}

QVariant StayListModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const ListedStay& stay = stays_[static_cast<std::size_t>(index.row())];
    const int column = index.column();
    switch (role) {
    case Qt::DisplayRole:
        return text(stay, column).simplified();
    case Qt::ToolTipRole:
        return literalTip(stay.error.isEmpty() ? text(stay, column) : stay.error);
    case Qt::FontRole:
        return theme::font(14, column == kPatient ? QFont::DemiBold : QFont::Medium);
    case Qt::ForegroundRole: {
        const bool isOpen = column == kState && !stay.info.closed.isValid();
        return isOpen || (column == kPatient && stay.error.isEmpty()) ? theme::kText : theme::kMutedText;
    }
    case kPathRole:
        return stay.info.path;
    case kErrorRole:
        return stay.error;
    case kSortRole:
        return sortKey(stay, column);
    case kSearchRole:
        return searched(stay);
    default:
        return {};
    }
}

QVariant StayListModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Patient"), tr("ID"),     tr("Clinician"), tr("Began"),
                       tr("Length"),  tr("Alarms"), tr("Source"),    tr("State")}
        .value(section);
}

StaySearch::StaySearch(StayListModel& stays) {
    setSortRole(StayListModel::kSortRole);
    setSourceModel(&stays);
}

void StaySearch::setSearch(const QString& text) {
    words_ = folded(text).simplified().split(' ', Qt::SkipEmptyParts);
    invalidateRowsFilter();
}

bool StaySearch::filterAcceptsRow(int row, const QModelIndex& parent) const {
    if (words_.isEmpty()) {
        return true;
    }
    const QString text = sourceModel()->index(row, 0, parent).data(StayListModel::kSearchRole).toString();
    return std::ranges::all_of(words_, [&](const QString& word) { return text.contains(word); });
}

} // namespace pulseward
