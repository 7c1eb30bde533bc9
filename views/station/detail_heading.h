#pragma once

#include "views/widgets/panel.h"

namespace pulseward {

struct WardBed;

/// Which bed this is and who is in it, and beside that either a notice or how the patient and sensors are.
class DetailHeading : public Panel {
    Q_DECLARE_TR_FUNCTIONS(DetailHeading)

public:
    struct Notice {
        QString text{};
        /// Dark on white, which is how the screen says what is not an alarm but must be read.
        bool mustBeRead = false;

        bool operator==(const Notice&) const = default;
    };

    DetailHeading() : Panel({}) {}

    void setBed(const WardBed& bed, const Notice& notice);

private:
    static QString aboutPatient(const WardBed& bed);
    static QString aboutCondition(const WardBed& bed);
    void paintContent(QPainter& painter, int pad) override;
    void drawNotice(QPainter& painter, const QRect& box, int pad) const;

    QString about_;
    Notice notice_;
    bool isNews_ = false;
};

} // namespace pulseward
