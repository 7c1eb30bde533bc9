#pragma once

#include "devices/scanner/scan.h"
#include "views/bedside/pages.h"
#include "views/widgets/steps.h"

#include <QCoreApplication>

namespace pulseward {

struct Patient;

/// The name and the id, or the id alone.
QString nameAndId(const Patient& patient);
/// The id in a code that may be a wristband's; else nothing.
QString patientIdIn(const Scan& scan);

/// What the patient and sensors pages share. They outlive the Bed, so they keep none.
class ScanSteps : public Steps {
    Q_DECLARE_TR_FUNCTIONS(ScanSteps)

protected:
    explicit ScanSteps(const PageContext& context);

    /// Gets each code that is scanned in a step of askForScan() or listen().
    virtual void take(const Scan& scan) = 0;

    /// `refusal` says what was wrong with the last code.
    void askForScan(const QString& prompt, const QString& refusal, const std::vector<Answer>& answers);
    /// Lets a scanner work without a touch, for as long as the step that was shown last stays.
    void listen();
    /// Calls `change` from the event loop, since it may replace the Bed, and `then` if the page is still
    /// open.
    void apply(const std::function<void(BedSpace&)>& change, const std::function<void()>& then);
    /// What a code is, for someone who was asked for another kind.
    static QString whatItIs(const Scan& scan);

    BedSpace& space() const { return space_; }
    void open(PageId page) const { open_(page); }

private:
    BedSpace& space_;
    Scanners& scanners_;
    std::function<void(PageId)> open_;
};

} // namespace pulseward
