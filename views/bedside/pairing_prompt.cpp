#include "views/bedside/pairing_prompt.h"

#include "models/bed_space.h"
#include "views/widgets/controls.h"
#include "views/widgets/language.h"

#include <QPainter>

namespace pulseward {
namespace {

class PairingPrompt : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PairingPrompt)

public:
    PairingPrompt(BedSpace& space, const OpenPage& open)
        : space_(space), admit_(new Button(
                             tr("Admit a patient"), [open] { open(PageId::Patient, {}); }, "wristband")),
          sensors_(new Button({}, [open] { open(PageId::Sensors, {}); })) {
        admit_->setParent(this);
        sensors_->setParent(this);
        connect(&space, &BedSpace::patientChanged, this, &PairingPrompt::refresh);
        connect(&space, &BedSpace::sensorsChanged, this, &PairingPrompt::refresh);
        connect(&space.bed(), &Bed::sensorsChanged, this, &PairingPrompt::refresh);
    }

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void resizeEvent(QResizeEvent* /*event*/) override { refresh(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.fillRect(rect(), theme::kBackground);
        painter.setPen(theme::kText);
        painter.setFont(theme::font(*this, 28, QFont::DemiBold));
        const int line = painter.fontMetrics().height();
        drawLine(painter, {words_.topLeft(), QSize(words_.width(), line)}, Qt::AlignHCenter,
                 accessibleName());
        painter.setPen(theme::kMutedText);
        painter.setFont(theme::font(*this, 18));
        painter.drawText(words_.adjusted(0, line, 0, 0), Qt::AlignHCenter | Qt::TextWordWrap,
                         accessibleDescription());
    }

private:
    std::pair<QString, QString> words() const {
        if (space_.sensors().empty()) {
            return {tr("No sensor"), tr("Nothing is monitored until a sensor is paired.")};
        }
        const std::vector<SensorStatus>& sensors = space_.bed().sensors();
        const auto awaited =
            std::ranges::find_if(sensors, [](const SensorStatus& s) { return !s.live && !s.intermittent; });
        if (sensors.empty() || awaited != sensors.end()) {
            return {tr("Waiting for the sensor"),
                    sensors.empty() ? QString() : translatedMessage(awaited->problem)};
        }
        return {tr("Numbers only"), tr("No paired sensor sends a waveform.")};
    }

    void refresh() {
        const auto [headline, detail] = words();
        setAccessibleName(headline);
        setAccessibleDescription(detail);
        sensors_->setLabel(space_.sensors().empty() ? tr("Scan a sensor") : tr("Show sensors"), "sensor");

        const int gap = gapOf(*this);
        const int wide = std::min(width(), theme::scaled(*this, 600));
        const int wordsHeight = std::max(50, theme::scaled(*this, 88));
        // The strip above an open page has room for the words alone.
        const bool hasButtons = height() >= wordsHeight + sensors_->sizeHint().height();
        const int buttonHeight = hasButtons ? sensors_->sizeHint().height() : 0;
        words_ = QRect((width() - wide) / 2, (height() - wordsHeight - buttonHeight) / 2, wide, wordsHeight);
        const QRect half(words_.left(), words_.bottom() + 1, (wide - gap) / 2, buttonHeight);
        admit_->setGeometry(half);
        sensors_->setGeometry(half.translated((half.width() + gap) / (space_.patient() ? 2 : 1), 0));
        admit_->setVisible(hasButtons && !space_.patient());
        sensors_->setVisible(hasButtons);
        update();
    }

    BedSpace& space_;
    Button* admit_;
    Button* sensors_;
    QRect words_;
};

} // namespace

QWidget* newPairingPrompt(BedSpace& space, const OpenPage& open) {
    return new PairingPrompt(space, open);
}

} // namespace pulseward
