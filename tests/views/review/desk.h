#pragma once

#include "models/review/silencing.h"
#include "models/storage/stay_folder.h"
#include "models/storage/stay_writer.h"
#include "tests/support/patience.h"
#include "views/review/review_window.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QDropEvent>
#include <QFile>
#include <QLabel>
#include <QMimeData>
#include <QTemporaryDir>
#include <QTest>

namespace pulseward::testing {

/// Seconds `from` to `to` of a patient whose heart rate is 60 plus the minute, and whose continuous pressure
/// reads 4 mmHg above the arterial line's until 300 s, and 8 after. SpO2 has no signal.
inline void addSeconds(StayWriter& writer, int from, int to) {
    EngineOutput output;
    for (int second = from + 1; second <= to; ++second) {
        Vitals& vitals = output.vitals.emplace_back();
        vitals.time = atSecond(second);
        vitals[Vital::HeartRate] = 60 + std::floor(second / 60.0);
        vitals[Vital::Spo2] = Absence::NoSignal;
        vitals[Vital::Sys] = second <= 300 ? 124 : 128;
        vitals[Vital::ArterialSys] = 120;
        vitals[Vital::Dia] = vitals[Vital::ArterialDia] = 70;
        vitals[Vital::Map] = vitals[Vital::ArterialMap] = 90;
    }
    writer.add(output, defaultLimits());
    writer.add(
        SampleBlock{0, from * 10, std::vector<double>(static_cast<std::size_t>(to - from) * 10, 100.0)});
}

/// Ten minutes from 14:00 on 3 March 2026, with two alarms, a hold, two cuff readings and a failed cycle.
inline std::unique_ptr<StayWriter> writeDemoStay(const QString& path, const Patient& patient) {
    auto writer = std::make_unique<StayWriter>(path, StayWriter::Beginning{Origin::Simulated, "demo", true});
    writer->markClock(Instant(), QDateTime::fromString("2026-03-03T14:00:00+01:00", Qt::ISODate));
    writer->beginRun(Instant(), {.name = "demo", .channels = {namedChannel("ABP", "mmHg", 10)}});
    writer->setPatient(patient);
    addSeconds(*writer, 0, 600);
    const auto alarm = [](std::uint64_t id, AlarmKind kind, double start) {
        return Alarm{.id = id,
                     .kind = kind,
                     .priority = Priority::Medium,
                     .onset = atSecond(start - 5),
                     .start = atSecond(start),
                     .end = atSecond(start + 20),
                     .reason = {{"Demo reason"}}};
    };
    EngineOutput events;
    events.alarms = {alarm(1, AlarmKind::SysHigh, 100), alarm(2, AlarmKind::LeadOff, 300),
                     alarm(3, AlarmKind::HrHigh, 400)};
    events.alarms[0].breach = Breach{Vital::Sys, 124, 123};
    events.alarms[2].outcome = Outcome::Held;
    events.cuffReadings = {{Instant(), CuffMethod::External, 110_mmHg, 70_mmHg},
                           {atSecond(200), CuffMethod::Typed, 130_mmHg, 68_mmHg}};
    events.cuffCycles = {
        {.start = atSecond(450), .end = atSecond(480), .peak = 60_mmHg, .note = Phrase{{"It leaked"}}}};
    Limits limits = defaultLimits();
    limits[Vital::Sys].high = LimitPair{123, 177};
    writer->add(events, limits);
    writer->add(LogEntry{atSecond(110), "Demo <i>Nurse", wordsForAcknowledging(AlarmKind::SysHigh)});
    writer->commit();
    return writer;
}

/// The review window on a data folder of its own, and a user's hands.
struct Desk {
    Desk() {
        window.resize(1280, 800);
        window.show();
    }

    QString stayPath(const QString& name) const {
        return staysFolder(folder.path()) + '/' + name + ".pulseward";
    }

    QString write(const QString& name, const QByteArray& content) const {
        QFile file(folder.filePath(name));
        return file.open(QFile::WriteOnly) && file.write(content) == content.size() ? file.fileName()
                                                                                    : QString();
    }

    void openDemoStay(const Patient& patient = {.id = "DEMO-1"}) {
        writeDemoStay(stayPath("a"), patient)->close(true);
        window.open({stayPath("a")});
    }

    template <typename T = QWidget>
    T* find(const QString& name) const {
        for (T* widget : window.findChildren<T*>()) {
            if (widget->isVisible() && widget->accessibleName() == name) {
                return widget;
            }
        }
        return nullptr;
    }

    /// Throws if there is no such button.
    void click(const QString& name) const {
        for (QAbstractButton* button : window.findChildren<QAbstractButton*>()) {
            if (button->isVisible() && (button->accessibleName() == name || button->text() == name)) {
                QTest::mouseClick(button, Qt::LeftButton);
                QCoreApplication::processEvents();
                return;
            }
        }
        throw std::runtime_error("No button " + name.toStdString());
    }

    /// Its model is checked from now on.
    QAbstractItemView& view(const QString& name) const {
        auto* found = find<QAbstractItemView>(name);
        if (found == nullptr) {
            throw std::runtime_error("No view " + name.toStdString());
        }
        new QAbstractItemModelTester(found->model(), found->model());
        return *found;
    }

    static void clickRow(QAbstractItemView& view, int row) {
        view.scrollTo(view.model()->index(row, 0));
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                          view.visualRect(view.model()->index(row, 0)).center());
    }

    static QString cell(const QAbstractItemView& view, int row, int column = 0) {
        return view.model()->index(row, column).data().toString();
    }

    /// Whether a label shows it as plain text.
    bool shows(const QString& text) const {
        return std::ranges::any_of(window.findChildren<QLabel*>(), [&](const QLabel* label) {
            return label->isVisible() && label->textFormat() == Qt::PlainText && label->text().contains(text);
        });
    }

    void drop(const QStringList& files) {
        QMimeData data;
        data.setUrls(QUrl::fromStringList(
            QStringList(files).replaceInStrings(folder.path(), "file://" + folder.path())));
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &enter);
        QDropEvent release({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&window, &release);
        QCoreApplication::processEvents();
    }

    QTemporaryDir folder;
    ReviewWindow window{folder.path(), {}};
};

} // namespace pulseward::testing
