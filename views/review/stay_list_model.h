#pragma once

#include "models/storage/stay_folder.h"

#include <QAbstractTableModel>
#include <QCoreApplication>
#include <QSortFilterProxyModel>

namespace pulseward {

/// The stays of a data folder. One that cannot be read has its file's name as the patient, and the cause in
/// the next column.
class StayListModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(StayListModel)

public:
    enum Column { kPatient, kId, kClinician, kBegan, kLength, kAlarms, kSource, kState, kColumns };
    enum DataRole { kPathRole = Qt::UserRole, kErrorRole, kSortRole, kSearchRole };

    void setStays(std::vector<ListedStay> stays);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    static QString text(const ListedStay& stay, int column);
    static QVariant sortKey(const ListedStay& stay, int column);
    static QString searched(const ListedStay& stay);

    std::vector<ListedStay> stays_;
};

/// Sorts a StayListModel, and keeps the stays that hold every word of a search, whatever the case and
/// accents.
class StaySearch : public QSortFilterProxyModel {
public:
    explicit StaySearch(StayListModel& stays);

    void setSearch(const QString& text);

protected:
    bool filterAcceptsRow(int row, const QModelIndex& parent) const override;

private:
    QStringList words_;
};

} // namespace pulseward
