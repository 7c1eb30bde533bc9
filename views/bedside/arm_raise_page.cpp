#include "views/bedside/cuff_words.h"
#include "views/bedside/page.h"
#include "views/bedside/pages.h"
#include "views/widgets/controls.h"
#include "views/widgets/guide.h"

#include <QBoxLayout>
#include <QPainter>

namespace pulseward {
namespace {

/// Its figure's arm follows the patient's.
class ArmGuide : public Guide {
public:
    void set(const ArmStatus& arm, const QString& prompt, const QString& detail) {
        setWords(prompt, detail, arm.prompt != ArmPrompt::None);
        if (std::exchange(arm_, arm) != arm) {
            update();
        }
    }

private:
    /// In units of a hundredth of the picture's height, from the shoulder.
    void drawPicture(QPainter& painter, const QRect& box) const override {
        constexpr double kArm = 40;
        constexpr double kUsualArmM = 0.55;
        const double scale = std::min(box.height() / 100.0, box.width() / 80.0);
        painter.translate(box.center());
        painter.scale(scale, scale);
        painter.translate(-4, -4);
        painter.setPen(Qt::NoPen);
        painter.setBrush(theme::kDisabledText);
        painter.drawEllipse(QPointF(-14, -16), 9, 9);
        painter.drawRoundedRect(QRectF(-26, -4, 25, 54), 7, 7);
        const auto drawArm = [&](double rise, const QPen& pen) {
            const double sine = std::clamp(rise, -0.97, 0.97);
            painter.setPen(pen);
            painter.drawLine(QPointF(), kArm * QPointF(std::sqrt(1 - sine * sine), -sine));
        };
        if (arm_.prompt != ArmPrompt::None) {
            drawArm(arm_.prompt == ArmPrompt::Raise ? 1 : -1,
                    QPen(theme::kText, 3, Qt::DotLine, Qt::RoundCap));
        }
        if (arm_.wristHeightM) {
            drawArm(*arm_.wristHeightM / kUsualArmM,
                    QPen(theme::colourOf(Vital::Sys), 7, Qt::SolidLine, Qt::RoundCap));
        }
    }

    ArmStatus arm_;
};

/// Guides the patient through an arm raise, from which the continuous pressure learns its slope.
class ArmRaisePage : public Page {
    Q_DECLARE_TR_FUNCTIONS(ArmRaisePage)

public:
    explicit ArmRaisePage(const PageContext& context) : Page(context.bed, context.settings, 200ms) {
        action_->setCheckable(true);
        QBoxLayout* actions = newRow();
        actions->addWidget(new Button(tr("Back"), [open = context.open] { open(PageId::Calibration); }));
        actions->addWidget(action_);
        QBoxLayout* page = newColumn();
        setLayout(page);
        page->addWidget(guide_, 1);
        page->addWidget(height_);
        page->addLayout(actions);
    }

protected:
    /// Nobody can follow prompts that are not on the screen.
    void hideEvent(QHideEvent* event) override {
        bed().ask(CancelArmRaise{});
        Page::hideEvent(event);
    }

private:
    bool isRunning() const { return bed().status().arm.prompt != ArmPrompt::None; }

    static QString promptOf(const ArmStatus& arm) {
        switch (arm.prompt) {
        case ArmPrompt::LetHang:
            return tr("Let your arm hang down");
        case ArmPrompt::Raise:
            return tr("Raise your arm high");
        case ArmPrompt::Lower:
            return tr("Lower your arm again");
        case ArmPrompt::None:
            break;
        }
        return arm.slope ? tr("Finished. Rest your arm") : (arm.outcome ? tr("No result") : tr("Arm raise"));
    }

    QString detailOf(const ArmStatus& arm) const {
        if (isRunning()) {
            return arm.inPosition ? tr("Hold still: %1").arg(Formatter::duration(arm.holdFor))
                                  : tr("Then hold still");
        }
        if (!arm.outcome) {
            return tr("The patient lowers, raises and lowers the arm with the sensors, holding still each "
                      "time. It tunes the continuous pressure.");
        }
        const QString outcome = format().phrase(*arm.outcome);
        return arm.slope ? tr("%1\nSlope %2").arg(outcome, CuffWords::slope(*arm.slope, format())) : outcome;
    }

    void refresh() override {
        constexpr double kCmPerM = 100;
        const ArmStatus& arm = bed().status().arm;
        const bool squeezed = isCycling(bed().status().cuff);
        guide_->set(arm, promptOf(arm), detailOf(arm));
        const int cm = qRound(kCmPerM * arm.wristHeightM.value_or(0));
        height_->setText(!arm.wristHeightM ? tr("No signal from the arm's sensors")
                         : squeezed        ? tr("Wait until the cuff is empty")
                                           : (cm < 0 ? tr("Wrist %1 cm below the shoulder")
                                                     : tr("Wrist %1 cm above the shoulder"))
                                          .arg(std::abs(cm)));
        action_->setLabel(isRunning() ? tr("Cancel") : tr("Begin"));
        action_->setEnabled(isRunning() || (arm.wristHeightM && isLive(bed()) && !squeezed));
        action_->setChecked(!isRunning());
    }

    ArmGuide* guide_ = new ArmGuide;
    Label* height_ = new Label({}, theme::kText);
    Button* action_ = new Button({}, [this] {
        bed().ask(action_->isChecked() ? Request(StartArmRaise{}) : Request(CancelArmRaise{}));
    });
};

} // namespace

QWidget* newArmRaisePage(const PageContext& context) {
    return new ArmRaisePage(context);
}

} // namespace pulseward
