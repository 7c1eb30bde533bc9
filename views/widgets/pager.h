#pragma once

#include "views/widgets/controls.h"

namespace pulseward {

/// Previous and Next under a list, and which of its lines are in view.
class Pager : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Pager)

public:
    struct Sheet {
        int first = 0;
        int count = 0;
    };

    /// `turned` is called after a touch on either button.
    Pager(QString whenEmpty, const std::function<void()>& turned);

    /// The lines to show of `total`, where there is room for `rows`.
    Sheet fit(int total, int rows);

private:
    QString whenEmpty_;
    Button* previous_;
    Button* next_;
    Label* position_ = new Label;
    int sheet_ = 0;
};

} // namespace pulseward
