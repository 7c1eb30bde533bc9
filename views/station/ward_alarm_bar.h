#pragma once

#include "views/station/station_context.h"
#include "views/station/ward_words.h"

#include <QAbstractButton>
#include <QTimer>

#include <functional>

namespace pulseward {

/// Shows the ward's most urgent alarm and counts the others. Its lamp flashes until all are acknowledged.
class WardAlarmBar : public QAbstractButton {
    Q_DECLARE_TR_FUNCTIONS(WardAlarmBar)

public:
    /// A touch calls `open` with the alarm's bed. On "+n more", or where there is no bed, the name is empty.
    WardAlarmBar(const StationContext& context, const std::function<void(const QString& bed)>& open);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    struct Content {
        std::optional<AlarmLook> alarm{};
        QString bed{};
        /// "+2 more"
        QString more{};
        /// That of the most urgent alarm that nobody has answered, which sets the lamp's pace.
        std::optional<Priority> unanswered{};

        bool operator==(const Content&) const = default;
    };

    void refresh();
    QRect lamp() const;

    StationContext context_;
    Content content_;
    /// Chosen as the finger lands, since the bar may change under it.
    QString touchedBed_;
    QTimer flash_;
    bool lit_ = true;
};

} // namespace pulseward
