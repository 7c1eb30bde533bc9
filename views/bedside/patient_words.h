#pragma once

#include "algorithms/alarms/news2.h"

#include <QColor>
#include <QCoreApplication>

namespace pulseward {

class Bed;

/// What the screen says about the patient's posture and activity.
struct PostureWords {
    Q_DECLARE_TR_FUNCTIONS(PostureWords)

public:
    explicit PostureWords(const Bed& bed);
    PostureWords(Posture posture, Activity activity);

    /// Whether either the posture or the activity is.
    bool known;
    QString icon;
    QString title;
    QString detail;
};

/// What the screen says about the early warning score.
struct News2Words {
    Q_DECLARE_TR_FUNCTIONS(News2Words)

public:
    explicit News2Words(const News2& score);

    /// An incomplete score is written as the least that it can be, and never as zero.
    QString number;
    /// That it is incomplete, and its risk unless a missing part could make that a false comfort.
    QStringList remarks;
    QColor colour;
};

} // namespace pulseward
