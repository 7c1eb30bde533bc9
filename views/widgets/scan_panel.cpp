#include "views/widgets/scan_panel.h"

#include "devices/scanner/scanners.h"
#include "views/widgets/controls.h"
#include "views/widgets/keyboard.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

class ScanPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScanPanel)

public:
    ScanPanel(Scanners& scanners, const QString& prompt, std::function<void(const QString&)> scanned)
        : scanned_(std::move(scanned)) {
        QBoxLayout* column = newColumn();
        home_->setLayout(column);
        column->addWidget(new Label(prompt, theme::kText), 1);
        column->addWidget(new Button(
            tr("Type"), [this, prompt] { type(prompt); }, "keypad"));
        setLayout(newColumn());
        layout()->addWidget(home_);
        connect(&scanners, &Scanners::scanned, this, &ScanPanel::deliver);
    }

private:
    void type(const QString& prompt) {
        keyboard_ = newKeyboard({.title = prompt,
                                 .done =
                                     [this](const QString& text) {
                                         goHome();
                                         deliver(text);
                                     },
                                 .cancelled = [this] { goHome(); }});
        home_->hide();
        layout()->addWidget(keyboard_);
        rescale(*this);
        keyboard_->show();
    }

    void goHome() {
        keyboard_->hide();
        keyboard_->deleteLater();
        home_->show();
    }

    void deliver(const QString& text) {
        if (isVisible()) {
            scanned_(text);
        }
    }

    std::function<void(const QString&)> scanned_;
    QWidget* home_ = new QWidget;
    QWidget* keyboard_ = nullptr;
};

} // namespace

QWidget* newScanPanel(Scanners& scanners, const QString& prompt,
                      std::function<void(const QString&)> scanned) {
    return new ScanPanel(scanners, prompt, std::move(scanned));
}

} // namespace pulseward
