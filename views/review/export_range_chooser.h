#pragma once

#include "models/storage/stay.h"

#include <QWidget>

class QButtonGroup;
class QLabel;
class QLineEdit;

namespace pulseward {

class Review;

/// Chooses what part of a stay is exported: all of it, what is on the screen now, or a typed range.
class ExportRangeChooser : public QWidget {
    Q_OBJECT

public:
    explicit ExportRangeChooser(const Review& review);

    /// Absent for the whole stay, as long as it is by then. Throws BadMoment if what was typed is no range.
    std::optional<TimeSpan> span() const;

signals:
    void changed();

private:
    enum Choice { Whole, Overview, Detail, Typed };

    QString textOf(Instant time) const;
    Instant typedIn(const QLineEdit& field, Instant offered) const;
    void describe();

    StayInfo info_;
    TimeSpan overview_;
    TimeSpan detail_;
    QButtonGroup* choices_;
    QLineEdit* from_;
    QLineEdit* until_;
    QLabel* summary_;
};

} // namespace pulseward
