#include "views/bedside/stay_query.h"

#include "models/review/background_job.h"
#include "models/storage/stay_reader.h"

#include <QCoreApplication>

#include <utility>

namespace pulseward {

StayQuery::StayQuery(const std::function<void(const QString&)>& failed)
    : job_(new BackgroundJob(QCoreApplication::instance())) {
    QObject::connect(job_, &BackgroundJob::failed, job_, failed);
}

StayQuery::~StayQuery() {
    // Work that does nothing drops the answer before it, and ends only once the thread is free.
    QObject::connect(job_, &BackgroundJob::runningChanged, job_, [job = job_](bool running) {
        if (!running) {
            job->deleteLater();
        }
    });
    job_->start([](const ReportProgress&) { return Answer(); });
}

void StayQuery::ask(const QString& path, Read read) {
    job_->start([path, read = std::move(read)](const ReportProgress&) { return read(StayReader(path)); });
}

bool StayQuery::isBusy() const {
    return job_->isRunning();
}

} // namespace pulseward
