#include "views/bedside/cuff_words.h"
#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/bedside/patient_words.h"
#include "views/widgets/controls.h"
#include "views/widgets/guide.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

class PoseGuide : public Guide {
public:
    void set(const QString& icon, const QString& prompt, const QString& detail, bool urgent = false) {
        setWords(prompt, detail, urgent);
        if (std::exchange(icon_, icon) != icon) {
            update();
        }
    }

private:
    void drawPicture(QPainter& painter, const QRect& box) const override {
        const int side = std::min(box.width(), box.height()) * 4 / 5;
        QRect square(0, 0, side, side);
        square.moveCenter(box.center());
        drawIcon(painter, square, icon_, theme::kText);
    }

    QString icon_;
};

/// The posture and the turns, and the guided calibration from which the chest sensor learns how it is worn.
class PosturePage : public Page {
    Q_DECLARE_TR_FUNCTIONS(PosturePage)

public:
    explicit PosturePage(const PageContext& context) : Page(context.bed, context.settings, 200ms) {
        action_->setCheckable(true);
        QBoxLayout* actions = newRow();
        actions->addWidget(cancel_);
        actions->addWidget(action_);
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(guide_, 1);
        page->addWidget(note_);
        page->addLayout(actions);
    }

protected:
    /// Nobody can follow prompts that are not on the screen.
    void hideEvent(QHideEvent* event) override {
        if (std::exchange(begun_, false)) {
            bed().ask(CancelPoseCalibration{});
        }
        Page::hideEvent(event);
    }

private:
    bool isRunning() const { return bed().status().pose.prompt != PosePrompt::None; }

    void act() {
        begun_ = true;
        bed().ask(isRunning() ? Request(ConfirmPose{}) : Request(StartPoseCalibration{}));
    }

    void showPosture(const PoseCalibrationStatus& pose) {
        const PostureWords words(bed());
        const MotionState& motion = bed().status().motion;
        QStringList lines{words.detail};
        if (motion.lastTurn && bed().vitals().posture != Posture::Unknown) {
            const QString since = Formatter::duration(bed().now() - *motion.lastTurn);
            lines << (motion.turns > 0 ? tr("Turns: %1, the last %2 ago").arg(motion.turns).arg(since)
                                       : tr("No turn in %1").arg(since));
        }
        guide_->set(words.icon, words.title, lines.join('\n').trimmed());
        if (!pose.available) {
            note_->setText(tr("Posture needs an accelerometer on the chest, and this source has none."));
        } else if (pose.outcome) {
            note_->setText(format().phrase(*pose.outcome));
        } else {
            note_->setText(
                tr("If the posture is wrong, calibrate: the patient stands, then lies on the back."));
        }
        action_->setLabel(tr("Calibrate"));
    }

    void showPrompt(const PoseCalibrationStatus& pose) {
        const bool stands = pose.prompt == PosePrompt::Stand;
        guide_->set(stands ? "standing" : "on-back",
                    stands ? tr("Stand up straight") : tr("Lie flat on your back"),
                    pose.measuring ? tr("Hold still: %1").arg(Formatter::duration(pose.holdFor))
                                   : tr("Then touch In position"),
                    pose.measuring);
        note_->setText(stands ? tr("Step 1 of 2. A patient who cannot stand safely sits bolt upright.")
                              : tr("Step 2 of 2. Lower the head of the bed."));
        action_->setLabel(tr("In position"));
    }

    void refresh() override {
        const PoseCalibrationStatus& pose = bed().status().pose;
        isRunning() ? showPrompt(pose) : showPosture(pose);
        cancel_->setVisible(isRunning());
        action_->setEnabled(pose.available && !pose.measuring && isLive(bed()));
        action_->setChecked(isRunning());
    }

    bool begun_ = false;
    PoseGuide* guide_ = new PoseGuide;
    Label* note_ = new Label({}, theme::kText);
    Button* cancel_ = new Button(tr("Cancel"), [this] { bed().ask(CancelPoseCalibration{}); });
    Button* action_ = new Button({}, [this] { act(); });
};

} // namespace

QWidget* newPosturePage(const PageContext& context) {
    return new PosturePage(context);
}

} // namespace pulseward
