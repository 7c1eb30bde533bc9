#pragma once

#include <QColor>
#include <QPolygonF>
#include <QRectF>
#include <QString>

#include <functional>
#include <vector>

class QPainter;

namespace pulseward::report {

inline constexpr QColor kInk{0x14, 0x1a, 0x21};
inline constexpr QColor kFaintInk{0x5a, 0x66, 0x73};
inline constexpr QColor kHairline{0xd0, 0xd6, 0xdc};

struct Lettering {
    double heightMm = 2.8;
    bool bold = false;
    QColor colour = kInk;
    Qt::Alignment alignment = Qt::AlignLeft;
};

inline constexpr Lettering kSmallPrint{2.4, false, kFaintInk};

/// A4 pages that are filled from the top down. Lengths are true millimetres; x counts from the left margin.
/// Text is never taken as markup.
class Paper {
public:
    static constexpr double kWidthMm = 180.0;

    /// Both stand on every page.
    Paper(QString header, QString footer);

    /// Starts a new page unless that much room is left, and says whether it did.
    bool need(double heightMm);
    /// Takes the next free room of that height, all on one page.
    QRectF take(double heightMm);

    /// It stays on one page with the first `keepMm` of what follows.
    void heading(const QString& text, double keepMm = 20.0);
    /// Goes on over as many pages as it needs.
    void paragraph(const QString& text, const Lettering& lettering = {});
    /// The text broken into lines that fit.
    static QStringList wrap(const QString& text, double widthMm, const Lettering& lettering);

    // These draw on the current page.
    /// One line, cut short if it does not fit.
    void text(const QRectF& box, const QString& text, const Lettering& lettering = {});
    void line(const QPolygonF& points, const QColor& colour, double widthMm);
    void fill(const QPolygonF& outline, const QColor& colour);

    /// Throws FileError.
    void save(const QString& path, const QString& title);

private:
    using Page = std::vector<std::function<void(QPainter&)>>;

    QString header_;
    QString footer_;
    /// Kept until the end, when their number is known.
    std::vector<Page> pages_;
    double usedMm_ = 0.0;
};

/// From one line to the next.
constexpr double pitchOf(const Lettering& lettering) {
    return 1.45 * lettering.heightMm;
}

} // namespace pulseward::report
