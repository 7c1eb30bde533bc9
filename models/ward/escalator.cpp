#include "models/ward/escalator.h"

#include "models/ward/escalation_ladder.h"
#include "models/ward/topics.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QNetworkAccessManager>
#include <QNetworkReply>
#include <QThread>
#include <QTimer>

#include <mutex>

namespace pulseward {
namespace {

constexpr int kNoticeVersion = 1;
/// A dead webhook thus holds an alarm up for 14 s at most.
constexpr int kWebhookAttempts = 3;
constexpr int kWebhookTimeoutMs = 4000;
constexpr int kWebhookRetryMs = 1000;
constexpr qint64 kMostAnswerBytes = 1 << 16;

QString eventName(EscalationNotice::Kind kind) {
    return kind == EscalationNotice::Kind::Call           ? "call"
           : kind == EscalationNotice::Kind::Acknowledged ? "acknowledged"
                                                          : "ended";
}

} // namespace

class Escalator::Worker {
public:
    Worker(EscalationPlan plan, QString ward, QString station, Outlets outlets)
        : plan_(std::move(plan)), ward_(std::move(ward)), station_(std::move(station)),
          outlets_(std::move(outlets)), ladder_(plan_) {
        network_->moveToThread(&thread_);
        QObject::connect(&thread_, &QThread::finished, network_, &QObject::deleteLater);
        thread_.start();
    }

    ~Worker() {
        thread_.quit();
        thread_.wait();
    }

    void hear(const std::vector<WardAlarm>& alarms) {
        QMetaObject::invokeMethod(
            network_, [this, alarms] { advance(alarms); }, Qt::QueuedConnection);
    }

    void describe(const QString& bed, const BedDetails& details) {
        const std::scoped_lock lock(mutex_);
        beds_[bed] = {details.session, details.place.room,
                      details.patient ? details.patient->name : QString(), details.origin == Origin::Live};
    }

private:
    struct Occupant {
        QString session;
        QString room;
        QString patient;
        bool isLive = true;
    };

    QStringList namesOf(const std::set<std::size_t>& caregivers) const {
        QStringList names;
        for (const std::size_t caregiver : caregivers) {
            names << plan_.caregivers[caregiver].name;
        }
        return names;
    }

    void advance(const std::vector<WardAlarm>& alarms) {
        const Duration now = std::chrono::steady_clock::now().time_since_epoch();
        for (const EscalationNotice& notice : ladder_.advance(alarms, now)) {
            const QByteArray body = bodyOf(notice);
            const bool published =
                outlets_.publish({WardTopics(ward_).ofStation(station_, "escalation"), body, true});
            if (plan_.caregivers[notice.caregiver].webhook.isEmpty()) {
                report(notice, published);
            } else {
                post(notice, body, 1);
            }
        }
        showUnreachable();
    }

    void report(const EscalationNotice& notice, bool delivered) {
        ladder_.report(notice, delivered);
        if (delivered && notice.kind == EscalationNotice::Kind::Call) {
            outlets_.reached(notice.alarm, plan_.caregivers[notice.caregiver].name);
        }
    }

    void showUnreachable() {
        if (const QStringList names = namesOf(ladder_.unreachable()); names != unreachable_) {
            unreachable_ = names;
            outlets_.unreachable(names);
        }
    }

    Occupant occupantOf(const WardAlarm& alarm) {
        const std::scoped_lock lock(mutex_);
        const auto found = beds_.find(alarm.bed);
        // Never another patient's name.
        return found != beds_.end() && found->second.session == alarm.session ? found->second : Occupant();
    }

    QByteArray bodyOf(const EscalationNotice& notice) {
        const Alarm& alarm = notice.alarm.signal.alarm;
        const Caregiver& caregiver = plan_.caregivers[notice.caregiver];
        const Occupant occupant = occupantOf(notice.alarm);
        const QString title = QString::fromStdString(titleOf(alarm.kind).english);
        const QString place = notice.alarm.bed.isEmpty() ? station_ : "bed " + notice.alarm.bed;
        const QString outcome = notice.kind == EscalationNotice::Kind::Call
                                    ? QString("%1 priority, unanswered").arg(nameOf(alarm.priority).data())
                                    : eventName(notice.kind);
        const QString mark = occupant.isLive ? "" : "NOT A LIVE PATIENT. ";
        const QString reason = QString::fromStdString(inEnglish(
            plan_.namesPatient ? alarm.reason : notice.alarm.namelessReason.value_or(alarm.reason)));
        // Without a bed, only the reason says where to go.
        const QString more = notice.alarm.bed.isEmpty() ? ". " + reason : QString();
        QJsonObject body{
            {"version", kNoticeVersion},
            {"event", eventName(notice.kind)},
            {"id", escalationId(notice.alarm)},
            {"step", static_cast<qint64>(notice.step)},
            {"time", QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs)},
            {"ward", ward_},
            {"station", station_},
            {"bed", notice.alarm.bed},
            {"room", occupant.room},
            {"kind", nameOf(alarm.kind).data()},
            {"priority", nameOf(alarm.priority).data()},
            {"reason", reason},
            {"age_s", qRound64(notice.alarm.age.count())},
            {"caregiver", caregiver.name},
            {"contact", caregiver.contact},
            {"text", mark + QString("%1, %2: %3 (%4)").arg(ward_, place, title, outcome) + more}};
        if (plan_.namesPatient) {
            body["patient"] = occupant.patient;
        }
        return QJsonDocument(body).toJson(QJsonDocument::Compact);
    }

    void post(const EscalationNotice& notice, const QByteArray& body, int attempt) {
        if (notice.kind == EscalationNotice::Kind::Call && !ladder_.isUnanswered(notice.alarm)) {
            return;
        }
        QNetworkRequest request(plan_.caregivers[notice.caregiver].webhook);
        request.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
        // A redirect could lead the message to where the site has not allowed it.
        request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
        if (!plan_.token.isEmpty()) {
            request.setRawHeader("Authorization", "Bearer " + plan_.token);
        }
        QNetworkReply* reply = network_->post(request, body);
        reply->setReadBufferSize(kMostAnswerBytes);
        QTimer::singleShot(kWebhookTimeoutMs, reply, &QNetworkReply::abort);
        QObject::connect(reply, &QNetworkReply::finished, network_, [this, reply, notice, body, attempt] {
            reply->deleteLater();
            const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
            const bool delivered = status >= 200 && status < 300;
            if (!delivered && attempt < kWebhookAttempts) {
                QTimer::singleShot(kWebhookRetryMs, network_,
                                   [this, notice, body, attempt] { post(notice, body, attempt + 1); });
                return;
            }
            if (!delivered) {
                // Qt's words for a status quote the address, which may hold a secret.
                const QString cause = status != 0 ? QString("HTTP status %1").arg(status)
                                      : reply->error() == QNetworkReply::OperationCanceledError
                                          ? "no answer in time"
                                          : reply->errorString();
                qWarning("The webhook for %s failed: %s", qPrintable(plan_.caregivers[notice.caregiver].name),
                         qPrintable(cause));
            }
            report(notice, delivered);
            showUnreachable();
        });
    }

    const EscalationPlan plan_;
    const QString ward_;
    const QString station_;
    const Outlets outlets_;
    EscalationLadder ladder_;
    QStringList unreachable_;
    QThread thread_;
    /// Lives on the thread, and ends with it.
    QNetworkAccessManager* network_ = new QNetworkAccessManager;

    std::mutex mutex_;
    std::map<QString, Occupant> beds_;
};

Escalator::Escalator(EscalationPlan plan, const QString& ward, const QString& station, Outlets outlets)
    : worker_(std::make_unique<Worker>(std::move(plan), ward, station, std::move(outlets))) {}

Escalator::~Escalator() = default;

void Escalator::hear(const std::vector<WardAlarm>& alarms) {
    worker_->hear(alarms);
}

void Escalator::describe(const QString& bed, const BedDetails& details) {
    worker_->describe(bed, details);
}

} // namespace pulseward
