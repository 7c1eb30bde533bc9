#include "views/widgets/scan_panel.h"

#include "devices/scanner/camera.h"
#include "devices/scanner/picture_scanner.h"
#include "devices/scanner/scanners.h"
#include "views/widgets/controls.h"
#include "views/widgets/image_chooser.h"
#include "views/widgets/keyboard.h"
#include "views/widgets/language.h"
#include "views/widgets/panel.h"

#include <QBoxLayout>
#include <QDir>
#include <QPainter>
#include <QPointer>

namespace pulseward {
namespace {

/// A card with the prompt under a barcode sign, or under the camera's picture.
class Viewfinder : public Panel {
public:
    explicit Viewfinder(const QString& prompt) : Panel(prompt) {}

    void setPicture(const QImage& picture) {
        picture_ = picture;
        update();
    }

    void setNote(const QString& note) {
        setAccessibleDescription(note);
        update();
    }

protected:
    void paintContent(QPainter& painter, int pad) override {
        QRect space = rect().adjusted(pad, pad, -pad, -pad);
        const QFont large = theme::font(std::max(16.0, 26 * theme::scaleOf(*this)), QFont::DemiBold);
        const QFont small = theme::font(std::max(13.0, 17 * theme::scaleOf(*this)));
        const int flags = Qt::AlignHCenter | Qt::TextWordWrap;
        const auto heightOf = [&](const QFont& font, const QString& text) {
            return text.isEmpty() ? 0
                                  : QFontMetrics(font).boundingRect(space, flags, text).height() + pad / 2;
        };
        const int promptHeight = heightOf(large, accessibleName());
        const int room =
            std::max(0, space.height() - promptHeight - heightOf(small, accessibleDescription()) - pad);
        const int sign = std::min(room, std::max(64, theme::scaled(*this, 128)));
        const QSize size = picture_.isNull()
                               ? QSize(sign, sign)
                               : picture_.size().scaled(space.width(), room, Qt::KeepAspectRatio);
        const QRect box({(width() - size.width()) / 2, space.top() + (room - size.height()) / 2}, size);
        if (!picture_.isNull()) {
            painter.drawImage(box, picture_);
        } else if (sign > 0) {
            drawIcon(painter, box, "barcode", theme::kMutedText);
        }
        space.setTop(box.bottom() + pad);
        painter.setPen(theme::kText);
        painter.setFont(large);
        painter.drawText(space, flags, accessibleName());
        painter.setFont(small);
        painter.drawText(space.adjusted(0, promptHeight, 0, 0), flags, accessibleDescription());
    }

private:
    QImage picture_;
};

class ScanPanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScanPanel)

public:
    ScanPanel(Scanners& scanners, const QString& prompt, std::function<void(const QString&)> scanned)
        : scanners_(&scanners), scanned_(std::move(scanned)), viewfinder_(new Viewfinder(prompt)) {
        QBoxLayout* ways = newRow();
        ways->addWidget(cameraButton_);
        ways->addWidget(new Button(
            tr("Image file"), [this] { chooseImage(); }, "picture"));
        ways->addWidget(new Button(
            tr("Type"), [this] { typeCode(); }, "keypad"));
        QBoxLayout* column = newColumn();
        home_->setLayout(column);
        column->addWidget(viewfinder_, 1);
        column->addLayout(ways);
        setLayout(newColumn());
        layout()->addWidget(home_);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        cameraButton_->setCheckable(true);

        const auto followScanners = [this, &scanners] {
            scannerProblem_ = translatedMessage(scanners.problem());
            say(note_);
        };
        followScanners();
        connect(&scanners, &Scanners::problemChanged, this, followScanners);
        connect(pictures_, &PictureScanner::scanned, this, &ScanPanel::deliver);
        connect(pictures_, &PictureScanner::failed, this, &ScanPanel::say);
        connect(pictures_, &PictureScanner::previewed, viewfinder_, &Viewfinder::setPicture);
    }

protected:
    /// Listening starts here, so that the code which brought this panel into view is not taken for its
    /// answer.
    void showEvent(QShowEvent* /*event*/) override {
        connect(scanners_, &Scanners::scanned, this, &ScanPanel::deliver, Qt::UniqueConnection);
    }

    void hideEvent(QHideEvent* /*event*/) override {
        if (scanners_) {
            disconnect(scanners_, &Scanners::scanned, this, &ScanPanel::deliver);
        }
        stopPictures();
    }

private:
    void say(const QString& note) {
        note_ = note;
        viewfinder_->setNote((note_ + '\n' + scannerProblem_).trimmed());
    }

    void stopPictures() {
        camera_.reset();
        pictures_->cancel();
        cameraButton_->setChecked(false);
        viewfinder_->setPicture({});
        say({});
    }

    void toggleCamera() {
        const bool wasOn = camera_ != nullptr;
        stopPictures();
        if (!wasOn) {
            cameraButton_->setChecked(true);
            camera_ = startCamera(*pictures_, [this](const QString& why) {
                stopPictures();
                say(translatedMessage(why));
            });
        }
    }

    /// Shows `sheet` in place of the prompt; with none, the prompt again.
    void turnTo(QWidget* sheet) {
        if (QWidget* old = std::exchange(sheet_, sheet)) {
            old->hide();
            old->deleteLater();
        }
        home_->setVisible(sheet == nullptr);
        if (sheet != nullptr) {
            stopPictures();
            layout()->addWidget(sheet);
            rescale(*this);
            sheet->show();
        }
    }

    void typeCode() {
        turnTo(newKeyboard(
            {.title = viewfinder_->accessibleName(),
             .done =
                 [this](const QString& text) { text.trimmed().isEmpty() ? turnTo(nullptr) : deliver(text); },
             .cancelled = [this] { turnTo(nullptr); },
             .startsOnDigits = true}));
    }

    void chooseImage() {
        turnTo(newImageChooser(folder_, {.chosen = [this](const QString& path) { open(path); },
                                         .cancelled = [this] { turnTo(nullptr); },
                                         .typePath = [this](const QString& folder) { typePath(folder); }}));
    }

    void typePath(const QString& folder) {
        folder_ = folder;
        turnTo(newKeyboard({.title = tr("Picture or folder"),
                            .text = folder.endsWith('/') ? folder : folder + '/',
                            .done = [this](const QString& path) { open(QDir(folder_).filePath(path)); },
                            .cancelled = [this] { chooseImage(); }}));
    }

    void open(const QString& path) {
        const QFileInfo entry(path);
        if (entry.isDir()) {
            folder_ = path;
            chooseImage();
            return;
        }
        if (entry.exists()) {
            folder_ = entry.path();
        }
        turnTo(nullptr);
        say(tr("Reading %1…").arg(entry.fileName()));
        pictures_->readFile(path);
    }

    void deliver(const QString& text) {
        if (isVisible()) {
            turnTo(nullptr);
            say({});
            scanned_(text);
        }
    }

    QPointer<Scanners> scanners_;
    std::function<void(const QString&)> scanned_;
    QString note_;
    QString scannerProblem_;
    QString folder_ = QDir::currentPath();
    Viewfinder* viewfinder_;
    QWidget* home_ = new QWidget;
    QWidget* sheet_ = nullptr;
    Button* cameraButton_ = new Button(
        tr("Camera"), [this] { toggleCamera(); }, "camera");
    PictureScanner* pictures_ = new PictureScanner(this);
    std::unique_ptr<QObject> camera_;
};

} // namespace

QWidget* newScanPanel(Scanners& scanners, const QString& prompt,
                      std::function<void(const QString&)> scanned) {
    return new ScanPanel(scanners, prompt, std::move(scanned));
}

} // namespace pulseward
