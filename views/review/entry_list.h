#pragma once

#include "algorithms/signal/units.h"

#include <QAbstractListModel>
#include <QListView>

#include <functional>

namespace pulseward {

/// Something that happened at one moment of a stay.
struct ListEntry {
    Instant time;
    /// The time, in words.
    QString when;
    QString title;
    QString detail{};
    /// The colour of a bar at its side, if it has one.
    QColor mark{};

    bool operator==(const ListEntry&) const = default;
};

class EntryModel : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    /// Rows keep their numbers, so a list that grows at its end keeps its selection and its place.
    void setEntries(QList<ListEntry> entries);
    const QList<ListEntry>& entries() const { return entries_; }
    /// For details that are too costly to work out for rows that are not in view.
    void setDetailsFrom(std::function<QString(int row)> details) { details_ = std::move(details); }
    QString detail(int row) const { return details_ ? details_(row) : entries_[row].detail; }

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    QList<ListEntry> entries_;
    std::function<QString(int)> details_;
};

/// Entries of two lines each, or of as many as their detail needs.
class EntryList : public QListView {
public:
    enum class Detail { OneLine, Wrapped };

    /// `chosen` is called with the row that the user clicks or moves to.
    EntryList(const QString& name, Detail detail, std::function<void(int row)> chosen);

    void setEntries(QList<ListEntry> entries, const QString& whenEmpty);
    const QList<ListEntry>& entries() const { return model_->entries(); }
    EntryModel& entryModel() const { return *model_; }
    /// Does not call `chosen`. A negative row selects none.
    void selectRow(int row);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    EntryModel* model_ = new EntryModel(this);
    std::function<void(int)> chosen_;
    QString whenEmpty_;
};

} // namespace pulseward
