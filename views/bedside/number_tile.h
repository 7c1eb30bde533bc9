#pragma once

#include "algorithms/alarms/alarm.h"

#include <QAbstractButton>

namespace pulseward {

/// One large number, with its name, unit and limits. It repaints only when they change.
class NumberTile : public QAbstractButton {
public:
    struct Content {
        QString title{};
        QColor colour{};
        QString unit{};
        QString number{};
        /// The high limit, then the low one. Either may be empty.
        QStringList limits{};
        /// Why there is no number, or more about the one there is.
        QString footer{};
        std::optional<Priority> alarm{};

        bool operator==(const Content&) const = default;
    };

    /// The number is as large as would let `widest` fit, so that its size does not follow its value.
    NumberTile(QString widest, QWidget* parent);

    void setContent(const Content& content);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void drawInOneLine(QPainter& painter) const;

    QString widest_;
    Content content_;
};

} // namespace pulseward
