#pragma once

#include "views/station/ward_words.h"

#include <QAbstractButton>
#include <QCoreApplication>

namespace pulseward {

/// A patient on the map.
class MapMarker : public QAbstractButton {
    Q_DECLARE_TR_FUNCTIONS(MapMarker)

public:
    struct Content {
        QString bed;
        QString patient{};
        QString icon{};
        /// Posture and place, for a screen reader.
        QString description{};
        bool isAssumed = false;
        /// The most urgent.
        std::optional<AlarmLook> alarm{};

        bool operator==(const Content&) const = default;
    };

    explicit MapMarker(QWidget* parent);

    void setContent(const Content& content);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Content content_;
};

} // namespace pulseward
