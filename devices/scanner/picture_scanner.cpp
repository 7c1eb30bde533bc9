#include "devices/scanner/picture_scanner.h"

#include "devices/file_error.h"
#include "devices/scanner/barcode.h"
#include "devices/scanner/barcode_process.h"
#include "devices/scanner/scan.h"

#include <QFutureWatcher>
#include <QPromise>
#include <QSet>
#include <QThreadPool>
#include <QVideoFrame>

namespace pulseward {
namespace {

/// A code that no frame has shown for this long has left the view, and counts again when it returns.
constexpr std::chrono::seconds kOutOfViewAfter{3};

} // namespace

template <typename Work, typename Done>
void PictureScanner::inBackground(Work work, Done done) {
    using Result = decltype(work());
    auto* watcher = new QFutureWatcher<Result>(this);
    connect(watcher, &QFutureWatcherBase::finished, this, [this, watcher, done, generation = generation_] {
        watcher->deleteLater();
        if (generation == generation_) {
            done(watcher->result());
        }
    });
    const auto promise = std::make_shared<QPromise<Result>>();
    promise->start();
    watcher->setFuture(promise->future());
    QThreadPool::globalInstance()->start([promise, work] {
        promise->addResult(work());
        promise->finish();
    });
}

void PictureScanner::readFrame(const QVideoFrame& frame) {
    if (std::exchange(converting_, true)) {
        return;
    }
    inBackground([frame] { return frame.toImage(); },
                 [this](const QImage& picture) {
                     converting_ = false;
                     if (!picture.isNull()) {
                         decodeFrame(picture);
                         emit previewed(picture);
                     }
                 });
}

void PictureScanner::decodeFrame(const QImage& picture) {
    if (std::exchange(decoding_, true)) {
        return;
    }
    inBackground([picture] { return readBarcodesApart(picture); },
                 [this](const PictureCodes& codes) {
                     decoding_ = false;
                     if (!codes.problem.isEmpty()) {
                         emit failed(codes.problem);
                     }
                     if (!accept(codes.texts)) {
                         return;
                     }
                     inView_.removeIf([](decltype(inView_)::iterator code) { return code->hasExpired(); });
                     QStringList fresh;
                     for (const QString& text : codes.texts) {
                         if (!inView_.contains(text)) {
                             fresh.append(text);
                         }
                         inView_[text] = QDeadlineTimer(kOutOfViewAfter);
                     }
                     report(fresh);
                 });
}

void PictureScanner::readFile(const QString& path) {
    const auto read = [path]() -> PictureCodes {
        try {
            return {readBarcodes(path), {}};
        } catch (const FileError& error) {
            return {{}, error.what()};
        }
    };
    inBackground(read, [this](const PictureCodes& codes) {
        if (!codes.problem.isEmpty()) {
            emit failed(codes.problem);
        } else if (accept(codes.texts)) {
            report(codes.texts);
        }
    });
}

void PictureScanner::cancel() {
    ++generation_;
    converting_ = false;
    decoding_ = false;
    inView_.clear();
}

bool PictureScanner::accept(const QStringList& texts) {
    QSet<std::size_t> kinds;
    for (const QString& text : texts) {
        kinds.insert(interpretScan(text).index());
    }
    if (kinds.size() < texts.size()) {
        emit failed(tr("The picture shows several codes of one kind. Show only the one that you mean."));
    }
    return kinds.size() == texts.size();
}

void PictureScanner::report(const QStringList& texts) {
    const int generation = generation_;
    for (const QString& text : texts) {
        if (generation == generation_) {
            emit scanned(text);
        }
    }
}

} // namespace pulseward
