#include "devices/file_error.h"
#include "models/export/stay_export.h"
#include "models/storage/stay_writer.h"
#include "tests/support/registry.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSet>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

class FhirTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    QByteArray text_;
    QJsonValue bundle_;
    const Patient patient_{
        "=1+1", "O'Brien \"Müller\" <b>", QDate(1950, 2, 28), {.sex = Sex::Female}, "Night cover"};

    /// A lead is off in minutes 2 and 3, and nothing is recorded in minute 4. Summer time ends after
    /// minute 1.
    QString record(Origin origin, bool dated = true) {
        QString path = folder_->filePath("a.pulseward");
        QFile::remove(path);
        StayWriter writer(path, {origin, "Müller's record", true});
        writer.setPatient(patient_);
        if (dated) {
            writer.markClock(Instant(), QDateTime::fromString("2026-10-25T02:59:00+02:00", Qt::ISODate));
            writer.markClock(Instant(1min), QDateTime::fromString("2026-10-25T02:00:00+01:00", Qt::ISODate));
            writer.markClock(Instant(270s), QDateTime::fromString("2026-10-25T01:00:00+01:00", Qt::ISODate));
        }
        EngineOutput output;
        for (int second = 1; second <= 300; second += second == 180 ? 61 : 1) {
            Vitals& vitals = output.vitals.emplace_back();
            vitals.time = atSecond(second);
            vitals[Vital::HeartRate] =
                second <= 60 || second > 240 ? Reading(second) : Reading(Absence::NoSignal);
            for (const auto& [vital, value] :
                 {std::pair(Vital::Sys, 120.04), {Vital::Dia, 80.0}, {Vital::Map, 93.0}}) {
                vitals[vital] = second > 90 ? Reading(value) : Reading(Absence::NeedsCuff);
            }
            vitals.sysSd = 6_mmHg;
        }
        output.cuffReadings = {{atSecond(90.5), CuffMethod::Typed, 121_mmHg, 79_mmHg}};
        writer.add(output, {});
        writer.close(true);
        return path;
    }

    void exportIt(const QString& path, bool anonymous = false, std::optional<TimeSpan> span = {}) {
        const StayReader stay(path);
        QFile file(folder_->filePath("a.json"));
        writeFhirBundle({stay, span.value_or(stay.whole()), anonymous}, file.fileName());
        file.open(QIODevice::ReadOnly);
        text_ = file.readAll();
        bundle_ = QJsonDocument::fromJson(text_).object();
    }

    QJsonValue entry(int place) const { return bundle_["entry"][place]; }

    QList<QJsonValue> observations(const QString& name) const {
        QList<QJsonValue> found;
        for (int place = 0; entry(place).isObject(); ++place) {
            if (entry(place)["resource"]["code"]["text"] == name) {
                found << entry(place)["resource"];
            }
        }
        return found;
    }

private slots:
    void init() { folder_.emplace(); }

    void everyObservationHasWhatTheProfileAsksFor() {
        exportIt(record(Origin::Live));
        QCOMPARE(bundle_["resourceType"], "Bundle");
        QVERIFY(!text_.contains("HTEST"));
        QCOMPARE(entry(0)["resource"]["identifier"][0]["value"], patient_.id);
        QCOMPARE(entry(0)["resource"]["name"][0]["text"], patient_.name);
        QSet<QString> urls;
        for (int place = 2; entry(place).isObject(); ++place) {
            const QJsonValue observation = entry(place)["resource"];
            urls << entry(place)["fullUrl"].toString();
            QCOMPARE(observation["subject"]["reference"], entry(0)["fullUrl"]);
            QCOMPARE(observation["category"][0]["coding"][0]["code"], "vital-signs");
            const QJsonValue result =
                observation["component"].isArray() ? observation["component"][1] : observation;
            QVERIFY(result["valueQuantity"].isObject() != result["dataAbsentReason"].isObject());
        }
        QCOMPARE(urls.size(), 10);
        QCOMPARE(QFile::permissions(folder_->filePath("a.json")) & 0x77, QFile::Permissions());
    }

    void minutesAreAveragedAndGapsSayWhy() {
        exportIt(record(Origin::Live));
        const QList<QJsonValue> rates = observations("Heart rate");
        QCOMPARE(rates.size(), 4);
        QCOMPARE(rates[0]["code"]["coding"][0]["code"], "8867-4");
        QCOMPARE(rates[0]["valueQuantity"]["value"], 30.5);
        QCOMPARE(rates[0]["device"]["reference"], entry(1)["fullUrl"]);
        QCOMPARE(rates[0]["effectivePeriod"]["start"], "2026-10-25T02:59:00+02:00");
        QCOMPARE(rates[0]["effectivePeriod"]["end"], "2026-10-25T02:00:00+01:00");
        QCOMPARE(rates[1]["dataAbsentReason"]["text"], "No signal");
        QCOMPARE(rates[1]["effectivePeriod"]["end"], "2026-10-25T02:02:00+01:00");
        QCOMPARE(rates[2]["dataAbsentReason"]["coding"][0]["code"], "unknown");
        QCOMPARE(rates[3]["valueQuantity"]["value"], 270.5);
        QCOMPARE(rates[3]["effectivePeriod"]["end"], "2026-10-25T02:04:00+01:00");
        QVERIFY(observations("Temperature").isEmpty());
    }

    void pressuresSayHowTheyWereMeasured() {
        exportIt(record(Origin::Live));
        const QJsonValue estimate = observations("Continuous non-invasive blood pressure").at(1);
        QCOMPARE(estimate["component"][0]["code"]["coding"][0]["code"], "8480-6");
        QCOMPARE(estimate["component"][0]["valueQuantity"]["value"], 120.0);
        QVERIFY(estimate["method"]["text"].toString().contains("pulse timing"));
        QVERIFY(estimate["note"][0]["text"].toString().contains("30 values") && text_.contains("6.0 mmHg"));
        const QJsonValue cuff = observations("Cuff blood pressure").at(0);
        QCOMPARE(cuff["effectiveDateTime"], "2026-10-25T02:00:30.500+01:00");
        QCOMPARE(cuff["component"].toArray().size(), 2);
        QVERIFY(cuff["device"].isUndefined());
    }

    void aRangeHoldsOnlyItsOwnSeconds() {
        exportIt(record(Origin::Live), false, TimeSpan{atSecond(10), atSecond(20)});
        QCOMPARE(observations("Heart rate").size(), 1);
        QCOMPARE(observations("Heart rate")[0]["valueQuantity"]["value"], 15.5);
        QVERIFY(observations("Cuff blood pressure").isEmpty());
    }

    void simulatedDataIsMarkedOnEveryResource() {
        exportIt(record(Origin::Simulated));
        QCOMPARE(bundle_["meta"]["tag"][0]["code"], "simulated");
        QCOMPARE(text_.count("HTEST"), bundle_["entry"].toArray().size() + 1);
    }

    void anAnonymousBundleNamesNobody() {
        const QString path = record(Origin::Replayed);
        exportIt(path);
        const QByteArray namedId = entry(0)["fullUrl"].toString().toUtf8();
        exportIt(path, true);
        for (const QByteArray& secret : QByteArrayList{"=1+1", "Müller", "1950-", "Night cover", namedId}) {
            QVERIFY2(!text_.contains(secret), secret);
        }
        QCOMPARE(observations("Heart rate").size(), 4);
    }

    void noDateIsInvented() {
        exportIt(record(Origin::Replayed, false));
        const QJsonValue rate = observations("Heart rate").at(0);
        QCOMPARE(rate["effectivePeriod"].toObject().keys(), QStringList{"extension"});
        QVERIFY(rate["note"][0]["text"].toString().contains("from 0.0 s to 60.0 s"));
        QVERIFY(!text_.contains("vitalsigns") && !text_.contains("effectiveDateTime"));
    }

    void failingOrCancellingLeavesNoFile() {
        const StayReader stay(record(Origin::Live));
        const StayExport cancelled{stay, stay.whole(), false, [](double) { throw Cancelled(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeFhirBundle(cancelled, folder_->filePath("a.json")));
        QVERIFY_THROWS_EXCEPTION(FileError,
                                 writeFhirBundle({stay, stay.whole()}, folder_->filePath("no/a.json")));
        QCOMPARE(QDir(folder_->path()).entryList(QDir::Files), QStringList{"a.pulseward"});
    }
};

PULSEWARD_TEST(FhirTest)
#include "fhir_test.moc"
