#pragma once

#include "views/station/ward_words.h"

#include <QCoreApplication>
#include <QWidget>

#include <functional>

namespace pulseward {

/// A chip for each alarming bed whose tile is not in view. The more there are, the smaller they get.
class AlarmStrip : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(AlarmStrip)

public:
    using Entries = std::vector<std::pair<QString, AlarmLook>>;

    /// `open` gets an empty name for the station's own alarms, and for those that do not fit.
    explicit AlarmStrip(std::function<void(const QString& bed)> open);

    /// Each bed with its most urgent alarm; the most urgent bed first.
    void setEntries(Entries entries);
    /// One row that can be touched, or more if that cannot hold them all.
    int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    class Chip;

    int columnsIn(int width) const;
    int rowsIn(int width) const;
    void arrange();

    std::function<void(const QString& bed)> open_;
    Entries entries_;
    std::vector<Chip*> chips_;
};

} // namespace pulseward
