#pragma once

#include "models/export/stay_export.h"

#include <QJsonObject>
#include <QUuid>

namespace pulseward {

/// What one Observation reports: a single vital sign, or a pressure's systolic, diastolic and mean.
struct FhirMeasurand {
    std::vector<Vital> vitals;
    const char* name;
    QString method;
};

/// Makes the FHIR R4 resources of one export, each as an entry of the bundle.
class FhirResources {
public:
    explicit FhirResources(const StayExport& job);

    /// Without its entries.
    QJsonObject bundle() const;
    QJsonObject patient() const;
    QJsonObject device() const;
    /// `means` has a place for each of the measurand's vital signs.
    QJsonObject measured(const FhirMeasurand& what, TimeSpan span,
                         const std::vector<std::optional<double>>& means, const QString& remark) const;
    /// Without an Absence, nothing was recorded at all.
    QJsonObject gap(const FhirMeasurand& what, TimeSpan span, std::optional<Absence> absence) const;
    QJsonObject cuff(const CuffReading& reading, std::size_t number) const;

private:
    QString urlOf(const QString& key) const;
    QJsonObject entry(const QString& key, QJsonObject resource) const;
    QJsonObject observation(const FhirMeasurand& what, TimeSpan span, const std::vector<QJsonObject>& results,
                            QString remark) const;

    const StayInfo& stay_;
    bool anonymous_;
    QUuid namespace_;
    /// Empty for a real patient's live data.
    QJsonObject meta_;
};

} // namespace pulseward
