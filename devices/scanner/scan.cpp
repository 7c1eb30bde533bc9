#include "devices/scanner/scan.h"

#include "devices/scanner/gs1.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace pulseward {
namespace {

struct ScanWords {
    Q_DECLARE_TR_FUNCTIONS(Scan)
};

/// Longer than any hospital's number; what is longer is some other code, such as a web address.
constexpr qsizetype kLongestPlainText = 64;

} // namespace

Scan interpretScan(const QString& text) {
    static const QRegularExpression symbologyPrefix(R"(^\][A-Za-z]\d)");
    static const QRegularExpression gs1Prefix(R"(^\](C1|d2|Q3|e0))");
    // Invisible characters would let two different ids look the same. U+FFFD stands for bytes that were not
    // text.
    static const QRegularExpression unprintable(R"((?!\x1d)[\p{C}\p{Zl}\p{Zp}\x{fffd}])");
    static const QRegularExpression ourBadge(R"(^PWB\d{24}$)", QRegularExpression::CaseInsensitiveOption);

    if (text.size() > kLongestScan) {
        return BadScan{ScanWords::tr("This code is too long.")};
    }
    QString code = text.trimmed();
    if (!code.isValidUtf16() || code.contains(unprintable)) {
        return BadScan{ScanWords::tr("This code holds characters that cannot be shown.")};
    }
    const bool declaresGs1 = code.contains(gs1Prefix);
    code = code.remove(symbologyPrefix).trimmed();
    if (code.isEmpty()) {
        return BadScan{ScanWords::tr("This code is empty.")};
    }
    if (const std::optional<Scan> scan = interpretGs1(code, declaresGs1)) {
        return *scan;
    }
    if (namesSensor(code)) {
        try {
            return SensorScan{parseSensorAddress(code)};
        } catch (const AddressError& error) {
            return BadScan{error.what()};
        }
    }
    if (code.contains(ourBadge)) {
        return BadgeScan{code.toUpper()};
    }
    if (code.size() > kLongestPlainText) {
        return BadScan{ScanWords::tr("This code is too long for a wristband or a badge.")};
    }
    return PlainScan{code};
}

} // namespace pulseward
