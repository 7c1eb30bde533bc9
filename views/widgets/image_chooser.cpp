#include "views/widgets/image_chooser.h"

#include "views/widgets/pager.h"

#include <QBoxLayout>
#include <QDir>
#include <QImageReader>
#include <QPainter>

namespace pulseward {
namespace {

/// An icon, then a name that gives way in its middle.
class FileButton : public Button {
public:
    using Button::Button;

    void showFile(const QString& name, bool isFolder) {
        setAccessibleName(name);
        isFolder_ = isFolder;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        drawFace(painter);
        const int side = std::max(20, theme::scaled(*this, 24));
        drawIcon(painter, {side / 2, (height() - side) / 2, side, side}, isFolder_ ? "folder" : "picture",
                 theme::kMutedText);
        painter.setFont(theme::font(std::max(13.0, 16 * theme::scaleOf(*this)), QFont::DemiBold));
        const QRect words = rect().adjusted(2 * side, 0, -side / 2, 0);
        drawLine(painter, words, Qt::AlignLeft,
                 painter.fontMetrics().elidedText(accessibleName(), Qt::ElideMiddle, words.width()));
    }

private:
    bool isFolder_ = false;
};

class ImageChooser : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ImageChooser)

public:
    ImageChooser(const QString& folder, ImageChoice choice) : choice_(std::move(choice)) {
        QBoxLayout* top = newRow();
        top->addWidget(new Button(tr("Cancel"), choice_.cancelled, "cancel"), 1);
        top->addWidget(path_, 3);
        top->addWidget(up_, 1);
        QBoxLayout* column = newColumn();
        setLayout(column);
        column->addLayout(top);
        column->addWidget(list_, 1);
        column->addWidget(pagers_);
        pagers_->setLayout(newRow());
        list_->installEventFilter(this);
        open(folder);
    }

protected:
    bool eventFilter(QObject* /*list*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) {
            arrange();
        }
        return false;
    }

private:
    void open(const QString& folder) {
        folder_.setPath(QDir::cleanPath(QDir(folder).absolutePath()));
        QStringList patterns;
        for (const QByteArray& format : QImageReader::supportedImageFormats()) {
            patterns.append("*." + format);
        }
        entries_ = folder_.entryInfoList(patterns, QDir::AllDirs | QDir::Files | QDir::NoDotAndDotDot,
                                         QDir::DirsLast | QDir::Name | QDir::IgnoreCase);
        up_->setEnabled(!folder_.isRoot());
        path_->setDetail(folder_.isRoot() ? folder_.path() : folder_.dirName());
        delete pager_;
        pager_ =
            new Pager(folder_.isReadable() ? tr("No pictures") : tr("Cannot be read"), [this] { arrange(); });
        pagers_->layout()->addWidget(pager_);
        rescale(*this);
        pager_->show();
        arrange();
    }

    void touch(int place) {
        const QFileInfo entry = entries_.at(first_ + place);
        entry.isDir() ? open(entry.filePath()) : choice_.chosen(entry.filePath());
    }

    void arrange() {
        // The gaps give way before a row does.
        constexpr int kLeastGap = 2;
        const int leastRow = std::max(theme::kTouchTarget + kLeastGap, theme::scaled(*this, 64));
        const int rows = std::max(1, (list_->height() + kLeastGap) / leastRow);
        const int columns = std::max(1, list_->width() / std::max(200, theme::scaled(*this, 300)));
        const int spare = list_->height() - rows * theme::kTouchTarget;
        const int gap = std::clamp(spare / std::max(1, rows - 1), 0, gapOf(*this));
        const QSize cell((list_->width() + gap) / columns, (list_->height() + gap) / rows);
        const auto [first, shown] = pager_->fit(static_cast<int>(entries_.size()), rows * columns);
        first_ = first;
        for (int place = static_cast<int>(buttons_.size()); place < shown; ++place) {
            buttons_.append(new FileButton({}, [this, place] { touch(place); }));
            buttons_.last()->setParent(list_);
        }
        for (int place = 0; place < buttons_.size(); ++place) {
            if (place < shown) {
                buttons_[place]->showFile(entries_[first + place].fileName(),
                                          entries_[first + place].isDir());
                buttons_[place]->setGeometry(place / rows * cell.width(), place % rows * cell.height(),
                                             cell.width() - gap, cell.height() - gap);
            }
            buttons_[place]->setVisible(place < shown);
        }
    }

    ImageChoice choice_;
    QDir folder_;
    QFileInfoList entries_;
    int first_ = 0;
    QList<FileButton*> buttons_;
    QWidget* list_ = new QWidget;
    /// Each folder gets a new pager, which starts on its first sheet.
    QWidget* pagers_ = new QWidget;
    Pager* pager_ = nullptr;
    Button* up_ = new Button(
        tr("Up"), [this] { open(folder_.filePath("..")); }, "folder");
    Button* path_ = new Button(tr("Type a path"), [this] { choice_.typePath(folder_.path()); });
};

} // namespace

QWidget* newImageChooser(const QString& folder, ImageChoice choice) {
    return new ImageChooser(folder, std::move(choice));
}

} // namespace pulseward
