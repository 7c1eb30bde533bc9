#pragma once

// The buttons of the patient view, for someone who is lying down and may not have their glasses on.

#include "views/widgets/controls.h"

namespace pulseward {

class Bed;

/// A button whose icon and words grow with it.
class LargeButton : public Button {
public:
    using Button::Button;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// Call nurse, which says so while the call is on.
class CallButton : public LargeButton {
    Q_DECLARE_TR_FUNCTIONS(CallButton)

public:
    explicit CallButton(Bed& bed);

private:
    void refresh(const Bed& bed);
};

/// It is checked while the cuff is up. It never starts a cycle, and does not give the cuff's pressure.
class StopCuffButton : public LargeButton {
    Q_DECLARE_TR_FUNCTIONS(StopCuffButton)

public:
    explicit StopCuffButton(Bed& bed);
};

} // namespace pulseward
