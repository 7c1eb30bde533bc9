#include "views/bedside/patient_words.h"

#include "models/bed.h"
#include "views/widgets/theme.h"

namespace pulseward {

PostureWords::PostureWords(Posture posture, Activity activity)
    : known(posture != Posture::Unknown || activity != Activity::Unknown) {
    const auto say = [this](const char* picture, const QString& words) {
        icon = picture;
        title = words;
    };
    switch (posture) {
    case Posture::Unknown:
        say("unknown", tr("Posture"));
        break;
    case Posture::Upright:
        say("upright", tr("Upright"));
        break;
    case Posture::Sitting:
        say("sitting", tr("Sitting"));
        break;
    case Posture::Standing:
        say("standing", tr("Standing"));
        break;
    case Posture::Supine:
        say("on-back", tr("On back"));
        break;
    case Posture::Prone:
        say("on-front", tr("On front"));
        break;
    case Posture::Left:
        say("on-left", tr("On left side"));
        break;
    case Posture::Right:
        say("on-right", tr("On right side"));
        break;
    }
    switch (activity) {
    case Activity::Unknown:
        break;
    case Activity::Resting:
    case Activity::Moving:
        (posture == Posture::Unknown ? title : detail) =
            activity == Activity::Resting ? tr("Resting") : tr("Moving");
        break;
    case Activity::Walking:
        say("walking", tr("Walking"));
        break;
    case Activity::Convulsing:
        say("convulsing", tr("Convulsing"));
        break;
    case Activity::Falling:
        say("falling", tr("Falling"));
        break;
    }
}

PostureWords::PostureWords(const Bed& bed) : PostureWords(bed.vitals().posture, bed.vitals().activity) {
    const MotionState& motion = bed.status().motion;
    if (!known) {
        detail = bed.hasEnded() ? tr("Stopped") : (motion.sensorOff ? tr("No signal") : tr("Not measured"));
    } else if (motion.downSinceFall) {
        detail = tr("Down after a fall");
    }
}

News2Words::News2Words(const News2& score) : number(QString::number(score.total)), colour(theme::kText) {
    if (!score.complete) {
        number = score.total > 0 ? "≥" + number : "--";
        remarks << tr("Incomplete");
    }
    switch (score.risk) {
    case News2Risk::None:
    case News2Risk::Low:
        if (score.complete) {
            remarks << tr("Low risk");
        }
        break;
    case News2Risk::UrgentReview:
        remarks << tr("Urgent review");
        colour = theme::colourOf(Priority::Medium);
        break;
    case News2Risk::Medium:
        remarks << tr("Medium risk");
        colour = theme::colourOf(Priority::Medium);
        break;
    case News2Risk::High:
        remarks << tr("High risk");
        colour = theme::colourOf(Priority::High).lighter(130);
        break;
    }
}

} // namespace pulseward
