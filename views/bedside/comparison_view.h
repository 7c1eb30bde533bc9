#pragma once

#include "models/arterial_comparison.h"
#include "views/widgets/formatter.h"
#include "views/widgets/plot.h"

class QBoxLayout;

namespace pulseward {

class Label;
class TrendPlots;

struct ComparedPart {
    Vital cuffless;
    Vital arterial;
    PressurePart member;
};

inline constexpr std::array kComparedParts{ComparedPart{Vital::Sys, Vital::ArterialSys, &BloodPressure::sys},
                                           ComparedPart{Vital::Dia, Vital::ArterialDia, &BloodPressure::dia},
                                           ComparedPart{Vital::Map, Vital::ArterialMap, &BloodPressure::map}};

/// The cuffless pressure against the arterial line's: both trends, a Bland–Altman plot, and the errors.
class ComparisonView : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ComparisonView)

public:
    /// It takes `charts`, an empty layout, and arranges its two charts in it.
    explicit ComparisonView(QBoxLayout* charts);

    void setComparison(const ArterialComparison& comparison, const ComparedPart& part,
                       const TrendPlots& trends, const Formatter& format);

private:
    using TableRow = std::array<Label*, 4>;

    static TableRow addTableRow(QBoxLayout& page, const QString& name, const QColor& colour);
    QString difference(double mmHg) const;
    void fill(const TableRow& row, const std::optional<Agreement>& agreement) const;
    Plot blandAltman(const ArterialComparison& comparison, PressurePart part,
                     const std::optional<Agreement>& agreement) const;

    Formatter format_{Settings()};
    PlotView* overlay_ = new PlotView;
    PlotView* blandAltman_ = new PlotView;
    TableRow heading_{};
    TableRow cuffless_{};
    TableRow held_{};
};

} // namespace pulseward
