#include "models/bed_space.h"
#include "views/bedside/scan_steps.h"
#include "views/bedside/sensor_list.h"
#include "views/widgets/controls.h"

#include <QBoxLayout>

namespace pulseward {
namespace {

class SensorsPage : public ScanSteps {
    Q_DECLARE_TR_FUNCTIONS(SensorsPage)

public:
    explicit SensorsPage(const PageContext& context) : ScanSteps(context) { showHome(); }

private:
    void showHome() { space().sensors().empty() ? askForSensor() : showList(); }

    Answer cancel() {
        return {tr("Cancel"), [this] { showHome(); }};
    }

    QString wearer() const {
        const std::optional<Patient>& patient = space().patient();
        return patient ? nameAndId(*patient) : tr("the patient in this bed, who is not admitted");
    }

    /// The bed reports on a sensor a moment after it is paired.
    SensorStatus statusOf(const SensorAddress& sensor) const {
        const std::vector<SensorStatus>& known = space().bed().sensors();
        const auto found = std::ranges::find(known, displayText(sensor), &SensorStatus::address);
        return found != known.end() ? *found : SensorStatus{.address = displayText(sensor)};
    }

    QString nameOf(const SensorAddress& sensor) const {
        const SensorStatus status = statusOf(sensor);
        return (status.model + ' ' + status.address).trimmed();
    }

    /// With a sensor that is `awaited`, it gives way to the signals as soon as that one sends them.
    void showList(const std::optional<SensorAddress>& awaited = {}) {
        auto* list = new SensorList;
        const auto refresh = [this, list, awaited] {
            std::vector<SensorStatus> statuses;
            statuses.reserve(space().sensors().size());
            for (const SensorAddress& sensor : space().sensors()) {
                statuses.push_back(statusOf(sensor));
            }
            list->setSensors(statuses);
            if (awaited && list->isVisible() && statusOf(*awaited).live) {
                open(PageId::Monitor);
            }
        };
        connect(&space().bed(), &Bed::sensorsChanged, list, refresh);
        connect(&space(), &BedSpace::sensorsChanged, list, refresh);

        // The two that ask first are on the left, where a second touch lands on Cancel.
        QBoxLayout* actions = newRow();
        const auto chosen = [this, list] { return space().sensors().at(list->chosen()); };
        actions->addWidget(new Button(
                               tr("Remove"), [this, chosen] { askToRemove(chosen()); }, "minus"),
                           1);
        actions->addWidget(new Button(
                               tr("Moved"), [this, chosen] { askIfMoved(chosen()); }, "moved"),
                           1);
        actions->addWidget(new Button(
                               tr("Add"), [this] { askForSensor(); }, "plus"),
                           2);
        auto* step = new QWidget;
        QBoxLayout* column = newColumn();
        step->setLayout(column);
        column->addWidget(list, 1);
        column->addLayout(actions);
        showStep(step);
        listen();
        refresh();
    }

    void askForSensor(const QString& refusal = {}) {
        const std::optional<Patient>& patient = space().patient();
        askForScan(
            patient ? tr("Scan the sensor for %1").arg(nameAndId(*patient)) : tr("Scan the sensor's label"),
            refusal,
            {{tr("Cancel"), [this] { space().sensors().empty() ? open(PageId::Monitor) : showList(); }},
             {patient ? tr("Patient details") : tr("Admit first"), [this] { open(PageId::Patient); },
              "patient"}});
    }

    void take(const Scan& scan) override {
        const std::optional<Patient>& patient = space().patient();
        if (const auto* sensor = std::get_if<SensorScan>(&scan)) {
            consider(sensor->address);
        } else if (patient && patientIdIn(scan) == patient->id) {
            askForSensor(tr("That is the wristband again. Now scan the sensor."));
        } else {
            askForSensor(whatItIs(scan));
        }
    }

    void consider(const SensorAddress& sensor) {
        if (std::ranges::any_of(space().sensors(), [&](const SensorAddress& paired) {
                return paired.transport == sensor.transport && paired.location == sensor.location;
            })) {
            askIfMoved(sensor, tr("Paired already. Was it moved?"));
            return;
        }
        const std::optional<QString> other = space().lastWearerOf(sensor);
        if (!other && !space().isDemo()) {
            pair(sensor);
            return;
        }
        QStringList lines;
        if (other) {
            lines << tr("It was last worn by %1.").arg(*other);
        }
        lines << tr("Pair %1 with %2?").arg(displayText(sensor), wearer());
        if (space().isDemo()) {
            lines << tr("The demo ends, and the alarm limits go back to their defaults.");
        }
        showMessage("sensor", other ? tr("Another patient's sensor") : tr("End the demo?"), lines.join('\n'),
                    {cancel(), {tr("Pair"), [this, sensor] { pair(sensor); }, "link"}});
    }

    void pair(const SensorAddress& sensor) {
        const auto fault = std::make_shared<QString>();
        const auto change = [sensor, fault](BedSpace& space) {
            // A demo's patient ends with it, but the question has named this one.
            const std::optional<Patient> named = space.isDemo() ? space.patient() : std::nullopt;
            *fault = space.pair(sensor);
            if (named && fault->isEmpty()) {
                space.admit(*named);
            }
        };
        apply(change, [this, sensor, fault] {
            fault->isEmpty() ? showList(sensor)
                             : showMessage("sensor", tr("The sensor was not paired"), *fault, {cancel()});
        });
    }

    void askIfMoved(const SensorAddress& sensor, const QString& headline = tr("Was the sensor moved?")) {
        showMessage("moved", headline,
                    nameOf(sensor) + '\n' +
                        tr("In a new place on the body, the calibration no longer holds. It is dropped, and "
                           "continuous pressure needs a new cuff reading."),
                    {cancel(), {tr("Drop calibration"), [this, sensor] { pair(sensor); }}});
    }

    void askToRemove(const SensorAddress& sensor) {
        const auto remove = [this, sensor] {
            apply([sensor](BedSpace& space) { space.unpair(sensor); }, [this] { showHome(); });
        };
        showMessage("sensor", tr("Remove this sensor?"),
                    nameOf(sensor) + '\n' + tr("What it measures will no longer be shown or raise alarms."),
                    {cancel(), {tr("Remove"), remove, "minus"}});
    }
};

} // namespace

QWidget* newSensorsPage(const PageContext& context) {
    return new SensorsPage(context);
}

} // namespace pulseward
