#pragma once

#include "models/review/review.h"
#include "views/widgets/formatter.h"

#include <QAbstractTableModel>

#include <map>

namespace pulseward {

/// A stay's vital signs as they stood at round times. It reads only the rows that are asked for.
class VitalsModel : public QAbstractTableModel {
    Q_DECLARE_TR_FUNCTIONS(VitalsModel)

public:
    /// It has no rows until it has an interval.
    VitalsModel(Review& review, const Formatter& format, QObject* parent = nullptr);

    void setInterval(std::chrono::seconds interval);
    /// Adds rows for what has been written since.
    void grow();
    Instant timeOf(int row) const;
    int rowNearest(Instant time) const;
    /// The vital sign in a column after the first. A pressure goes by its systolic part.
    static Vital vitalOf(int column);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    int storedRows() const;
    const std::optional<Vitals>& vitalsAt(int row) const;
    QString text(const std::optional<Vitals>& vitals, Vital vital) const;

    Review& review_;
    Formatter format_;
    std::chrono::seconds interval_{1};
    Instant first_;
    int rows_ = 0;
    /// By row. Absent where nothing was recorded.
    mutable std::map<int, std::optional<Vitals>> read_;
};

} // namespace pulseward
