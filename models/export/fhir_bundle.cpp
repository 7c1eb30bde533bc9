#include "devices/file_error.h"
#include "models/export/fhir_resources.h"
#include "models/export/stay_export.h"

#include <QJsonDocument>
#include <QSaveFile>

#include <algorithm>
#include <cmath>
#include <set>
#include <span>

namespace pulseward {
namespace {

/// As often as a hospital's record commonly takes numbers from a monitor.
constexpr Duration kObservationInterval = 1min;
constexpr Duration kReadStep = 30 * kObservationInterval;

std::vector<FhirMeasurand> measurands() {
    return {{{Vital::HeartRate}, "Heart rate", "ECG or heart rate sensor"},
            {{Vital::PulseRate}, "Pulse rate", "Optical pulse"},
            {{Vital::Spo2}, "Oxygen saturation", "Pulse oximetry"},
            {{Vital::Resp}, "Respiratory rate", "Derived from the monitored signals"},
            {{Vital::Temp}, "Temperature", "Probe at a site that is not recorded, with no offset added"},
            {{Vital::Sys, Vital::Dia, Vital::Map},
             "Continuous non-invasive blood pressure",
             "Non-invasive, calibrated by a cuff"},
            {{Vital::ArterialSys, Vital::ArterialDia, Vital::ArterialMap},
             "Arterial blood pressure",
             "Arterial line"}};
}

/// Writes a bundle entry by entry. The file appears only with finish().
class BundleFile {
public:
    BundleFile(const QString& path, const QJsonObject& bundle) : file_(path) {
        check(file_.open(QIODevice::WriteOnly) &&
              file_.setPermissions(QSaveFile::ReadOwner | QSaveFile::WriteOwner));
        write(QJsonDocument(bundle).toJson(QJsonDocument::Compact).chopped(1) + R"(,"entry":[)");
    }

    void add(const QJsonObject& entry) {
        write(separator_ + QJsonDocument(entry).toJson(QJsonDocument::Compact));
        separator_ = ",\n";
    }

    void finish() {
        write("\n]}\n");
        check(file_.commit());
    }

private:
    void write(const QByteArray& bytes) { check(file_.write(bytes) == bytes.size()); }
    void check(bool succeeded) const {
        if (!succeeded) {
            throw FileError(file_.fileName(), "it cannot be written: " + file_.errorString());
        }
    }

    QSaveFile file_;
    QByteArray separator_ = "\n";
};

QString methodOf(PressureMethod method) {
    switch (method) {
    case PressureMethod::FingerCuff:
        return "Finger cuff with an induced pulse, calibrated by occlusion";
    case PressureMethod::Tonometer:
        return "Optical tonometer at the wrist, calibrated by a cuff";
    case PressureMethod::Timing:
        break;
    }
    return "Estimated from pulse timing, calibrated by a cuff";
}

struct SecondsMean {
    double sum = 0.0;
    int count = 0;

    void add(std::optional<double> value) {
        sum += value.value_or(0.0);
        count += value ? 1 : 0;
    }
    std::optional<double> mean() const { return count > 0 ? std::optional(sum / count) : std::nullopt; }
};

/// Turns one measurand's seconds into Observations, and joins the intervals that lack it for one reason.
class ObservationSeries {
public:
    ObservationSeries(FhirMeasurand what, const FhirResources& resources, BundleFile& file)
        : what_(std::move(what)), resources_(resources), file_(file) {}

    void add(TimeSpan interval, std::span<const Vitals> all) {
        std::vector<SecondsMean> values(what_.vitals.size());
        SecondsMean sd;
        std::map<Absence, int> absences;
        std::set<PressureMethod> methods;
        for (const Vitals& second : all) {
            for (std::size_t place = 0; place < values.size(); ++place) {
                values[place].add(second[what_.vitals[place]].value());
            }
            const auto absence = second[what_.vitals.front()].absence();
            if (absence) {
                ++absences[*absence];
            } else if (what_.vitals.front() == Vital::Sys && second.sysSd) {
                sd.add(second.sysSd->mmHg);
                methods.insert(second.pressureMethod.value_or(PressureMethod::Timing));
            }
            hadSensor_ = hadSensor_ || absence != Absence::NoSensor;
        }
        const int count = std::ranges::max(values, {}, &SecondsMean::count).count;
        if (count == 0) {
            const auto commonest =
                std::ranges::max_element(absences, {}, [](const auto& each) { return each.second; });
            addGap(interval, absences.empty() ? std::nullopt : std::optional(commonest->first));
            return;
        }
        hadSensor_ = true;
        writeGaps();
        std::vector<std::optional<double>> means(values.size());
        std::ranges::transform(values, means.begin(), &SecondsMean::mean);
        QString remark = QString("Mean of %1 values, one a second.").arg(count);
        if (sd.mean()) {
            remark +=
                QString(" Standard deviation of the systolic estimate: %1 mmHg.").arg(*sd.mean(), 0, 'f', 1);
        }
        FhirMeasurand what = what_;
        QStringList named;
        for (const PressureMethod method : methods) {
            named << methodOf(method);
        }
        what.method = named.isEmpty() ? what.method : named.join("; ");
        file_.add(resources_.measured(what, interval, means, remark));
    }

    /// What never had a sensor is not reported as missing.
    void writeGaps() {
        if (hadSensor_) {
            for (const auto& [span, absence] : gaps_) {
                file_.add(resources_.gap(what_, span, absence));
            }
            gaps_.clear();
        }
    }

private:
    void addGap(TimeSpan interval, std::optional<Absence> absence) {
        if (!gaps_.empty() && gaps_.back().second == absence) {
            gaps_.back().first.to = interval.to;
        } else {
            gaps_.emplace_back(interval, absence);
        }
    }

    FhirMeasurand what_;
    const FhirResources& resources_;
    BundleFile& file_;
    std::vector<std::pair<TimeSpan, std::optional<Absence>>> gaps_;
    bool hadSensor_ = false;
};

Instant nextMultiple(Instant time, Duration step) {
    return Instant(step * (std::floor(time.time_since_epoch() / step) + 1.0));
}

} // namespace

void writeFhirBundle(const StayExport& job, const QString& path) {
    const FhirResources resources(job);
    BundleFile file(path, resources.bundle());
    file.add(resources.patient());
    file.add(resources.device());
    const std::vector<CuffReading> readings = job.stay.cuffReadings();
    for (std::size_t number = 0; number < readings.size(); ++number) {
        const Instant time = readings[number].time;
        if (job.span.contains(time) || (time == job.span.to && time == job.stay.whole().to)) {
            file.add(resources.cuff(readings[number], number));
        }
    }
    std::vector<ObservationSeries> series;
    for (FhirMeasurand& what : measurands()) {
        series.emplace_back(std::move(what), resources, file);
    }
    for (Instant from = job.span.from; from < job.span.to;) {
        job.progress((from - job.span.from) / job.span.length());
        const Instant readTo = std::min(job.span.to, nextMultiple(from, kReadStep));
        const std::vector<Vitals> vitals = job.stay.vitals({from, readTo + 1s});
        while (from < readTo) {
            const Instant to = std::min(readTo, nextMultiple(from, kObservationInterval));
            // Vitals tell of the second that ends at their time.
            const std::span within(std::ranges::upper_bound(vitals, from, {}, &Vitals::time),
                                   std::ranges::upper_bound(vitals, to, {}, &Vitals::time));
            // A sliver in which no second ends is no gap.
            if (std::floor(seconds(to)) > seconds(from)) {
                for (ObservationSeries& each : series) {
                    each.add({from, to}, within);
                }
            }
            from = to;
        }
    }
    for (ObservationSeries& each : series) {
        each.writeGaps();
    }
    job.progress(1.0);
    file.finish();
}

} // namespace pulseward
