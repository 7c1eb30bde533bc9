#include "models/review/background_job.h"
#include "models/review/scratch_stay.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>
#include <QThread>

#include <filesystem>

using namespace pulseward;

class BackgroundJobTest : public QObject {
    Q_OBJECT

    /// Only cancelling ends it.
    static BackgroundJob::Work endless(QSemaphore& begun) {
        return [&begun](const ReportProgress& progress) -> BackgroundJob::Finish {
            begun.release();
            while (true) {
                progress(0.5);
                QThread::msleep(1);
            }
        };
    }

private slots:
    void onlyTheLastWorkIsAnswered() {
        QSemaphore begun;
        BackgroundJob job;
        const QSignalSpy failed(&job, &BackgroundJob::failed);
        const QSignalSpy running(&job, &BackgroundJob::runningChanged);
        const QSignalSpy progressed(&job, &BackgroundJob::progressed);
        job.start(endless(begun));
        QTRY_COMPARE_WITH_TIMEOUT(progressed.size(), 1, kPatienceMs);
        QList<QThread*> threads;
        job.start([&](const ReportProgress&) -> BackgroundJob::Finish {
            return [&, worker = QThread::currentThread()] { threads = {worker, QThread::currentThread()}; };
        });
        QTRY_VERIFY_WITH_TIMEOUT(!job.isRunning(), kPatienceMs);
        QVERIFY(threads.at(0) != thread() && threads.at(1) == thread());
        QVERIFY(failed.isEmpty());
        QCOMPARE(running.size(), 2);
    }

    void announcesWhatTheWorkThrows() {
        BackgroundJob job;
        QSignalSpy failed(&job, &BackgroundJob::failed);
        job.start([](const ReportProgress&) -> BackgroundJob::Finish { throw std::runtime_error("Müller"); });
        QVERIFY(failed.wait(kPatienceMs));
        QCOMPARE(failed[0][0], "Müller");
        QVERIFY(!job.isRunning());
    }

    void goingAwayEndsTheWork() {
        QSemaphore begun;
        const auto held = std::make_shared<int>();
        {
            BackgroundJob job;
            job.start(
                [held, work = endless(begun)](const ReportProgress& progress) { return work(progress); });
            begun.acquire();
        }
        QCOMPARE(held.use_count(), 1);
    }

    void onlyAbandonedScratchIsDeleted() {
        const QTemporaryDir temp;
        const auto restore = qScopeGuard([before = QDir::tempPath()] { qputenv("TMPDIR", before.toUtf8()); });
        qputenv("TMPDIR", temp.path().toUtf8());
        const ScratchStay inUse;
        const QStringList folders{QFileInfo(inUse.path()).path(), temp.filePath("pulseward-review-abcdef"),
                                  temp.filePath("something-else")};
        for (const QString& folder : folders) {
            QDir().mkpath(folder);
            std::filesystem::last_write_time(
                folder.toStdString(), std::filesystem::file_time_type::clock::now() - std::chrono::hours(1));
        }
        const ScratchStay next;
        QVERIFY(QDir(folders[0]).exists() && !QDir(folders[1]).exists() && QDir(folders[2]).exists());
    }
};

PULSEWARD_TEST(BackgroundJobTest)
#include "background_job_test.moc"
