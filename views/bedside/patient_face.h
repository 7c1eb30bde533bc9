#pragma once

#include "views/bedside/sensor_gauges.h"

#include <QCoreApplication>
#include <QTimer>
#include <QWidget>

namespace pulseward {

class Bed;

/// The middle of the patient view: the time, the patient's activity, the sensors' signal and battery, and
/// where the signals come from.
class PatientFace : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PatientFace)

public:
    explicit PatientFace(Bed& bed);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();

    Bed& bed_;
    QTimer tick_;
    SensorGauges gauges_;
    QString clock_;
    QString date_;
    QString icon_;
    QString activity_;
    QString origin_;
};

} // namespace pulseward
