#include "devices/scanner/gs1.h"

#include <QCoreApplication>
#include <QMap>
#include <QRegularExpression>

#include <algorithm>

namespace pulseward {
namespace {

struct Gs1Words {
    Q_DECLARE_TR_FUNCTIONS(Gs1)
};

enum class Content { CheckedDigits, Date, Text, Unused };

struct Field {
    QStringView identifier;
    Content content;
    /// The most characters for Text; else the exact number.
    qsizetype length;
};

constexpr std::array kFields{
    Field{u"01", Content::CheckedDigits, 14},
    Field{u"414", Content::CheckedDigits, 13},
    Field{u"8017", Content::CheckedDigits, 18},
    Field{u"8018", Content::CheckedDigits, 18},
    Field{u"11", Content::Date, 6},
    Field{u"17", Content::Date, 6},
    Field{u"10", Content::Text, 20},
    Field{u"21", Content::Text, 20},
    // No separator follows these, so they can be stepped over only by their length.
    Field{u"00", Content::Unused, 18},
    Field{u"02", Content::Unused, 14},
    Field{u"12", Content::Unused, 6},
    Field{u"13", Content::Unused, 6},
    Field{u"15", Content::Unused, 6},
    Field{u"16", Content::Unused, 6},
    Field{u"20", Content::Unused, 2},
};

/// Values by application identifier.
using Elements = QMap<QStringView, QStringView>;

bool isDigits(QStringView text) {
    return std::ranges::all_of(text, [](QChar c) { return c >= u'0' && c <= u'9'; });
}

bool passesCheck(QStringView digits) {
    int sum = 0;
    for (qsizetype i = 0; i < digits.size(); ++i) {
        sum += digits[i].digitValue() * ((digits.size() - i) % 2 == 0 ? 3 : 1);
    }
    return sum % 10 == 0;
}

/// Day 00 is the last of the month.
QDate dateOf(QStringView digits) {
    if (digits.isEmpty()) {
        return {};
    }
    const QDate month(2000 + digits.first(2).toInt(), digits.sliced(2, 2).toInt(), 1);
    const int day = digits.last(2).toInt();
    return {month.year(), month.month(), day == 0 ? month.daysInMonth() : day};
}

bool holds(const Field& field, QStringView value) {
    if (field.content == Content::Text) {
        return !value.isEmpty() && value.size() <= field.length;
    }
    return value.size() == field.length && isDigits(value) &&
           (field.content != Content::CheckedDigits || passesCheck(value)) &&
           (field.content != Content::Date || dateOf(value).isValid());
}

const Field* fieldAt(QStringView text) {
    const auto* found =
        std::ranges::find_if(kFields, [&](const Field& f) { return text.startsWith(f.identifier); });
    return found == kFields.end() ? nullptr : found;
}

/// Finds every way to read an element string. There can be several once its separators are lost.
class Readings {
public:
    explicit Readings(QStringView text) : separated_(text.contains(kGs1Separator)) { read(text, {}, false); }

    /// What all the readings agree on.
    std::optional<Elements> certain;

private:
    /// `guessed` says that the field before may not have ended here.
    void read(QStringView rest, Elements elements, bool guessed) {
        while (rest.startsWith(kGs1Separator)) {
            rest = rest.sliced(1);
        }
        if (rest.isEmpty()) {
            certain = certain.value_or(elements);
            certain->removeIf([&](Elements::iterator it) { return elements.value(it.key()) != it.value(); });
            return;
        }
        const qsizetype end = rest.contains(kGs1Separator) ? rest.indexOf(kGs1Separator) : rest.size();
        const Field* field = fieldAt(rest);
        if (field == nullptr) {
            if (!guessed && end > 2 && isDigits(rest.first(2))) {
                read(rest.sliced(end), elements, false);
            }
            return;
        }
        if (elements.contains(field->identifier) || (guessed && field->content == Content::Unused)) {
            return;
        }
        const qsizetype start = field->identifier.size();
        const bool varies = field->content == Content::Text;
        for (qsizetype stop = start + 1; stop <= std::min(end, start + field->length); ++stop) {
            const QStringView value = rest.sliced(start, stop - start);
            if (holds(*field, value) && (!varies || !separated_ || stop == end)) {
                elements[field->identifier] = value;
                read(rest.sliced(stop), elements, varies ? stop < end : guessed);
            }
        }
    }

    bool separated_;
};

/// Puts separators in place of the brackets; nothing if a field is not as its identifier demands.
std::optional<QString> withoutBrackets(const QString& text) {
    static const QRegularExpression element(R"(\((\d{2,4})\)(.*?)(?=\(\d{2,4}\)|$))");
    QString raw;
    for (const QRegularExpressionMatch& match : element.globalMatch(text)) {
        const QString value = match.captured(2).remove(' ');
        const Field* field = fieldAt(match.capturedView(1));
        if (field != nullptr && (field->identifier != match.capturedView(1) || !holds(*field, value))) {
            return std::nullopt;
        }
        raw += match.captured(1) + value + kGs1Separator;
    }
    return raw;
}

Scan meaningOf(const Elements& elements) {
    const auto value = [&](QStringView identifier) { return elements.value(identifier).toString(); };
    if (elements.contains(u"8017") && elements.contains(u"8018")) {
        return BadScan{Gs1Words::tr("This code names both a patient and a member of staff.")};
    }
    if (elements.contains(u"8018")) {
        return PatientScan{value(u"8018")};
    }
    if (elements.contains(u"8017")) {
        return BadgeScan{value(u"8017")};
    }
    if (elements.contains(u"01")) {
        return DeviceScan{value(u"01"), value(u"21"), value(u"10"), dateOf(value(u"17"))};
    }
    return BadScan{elements.contains(u"414") ? Gs1Words::tr("This code names a place.")
                                             : Gs1Words::tr("This code names no patient, badge or device.")};
}

} // namespace

std::optional<Scan> interpretGs1(const QString& text, bool declared) {
    static const QRegularExpression bracketed(R"(^\(\d{2,4}\))");
    static const QRegularExpression person(R"(^801[78]\d{18})");
    static const QRegularExpression thing(R"(^(01\d{14}|414\d{13}))");
    const bool hasBrackets = text.contains(bracketed);
    const bool isSurelyGs1 = declared || hasBrackets || text.contains(kGs1Separator) || text.contains(person);
    if (!isSurelyGs1 && !text.contains(thing)) {
        return std::nullopt;
    }
    const std::optional<QString> raw = hasBrackets ? withoutBrackets(text) : text;
    if (const std::optional<Elements> elements = raw ? Readings(*raw).certain : std::nullopt) {
        return meaningOf(*elements);
    }
    if (!isSurelyGs1) {
        return std::nullopt;
    }
    return BadScan{Gs1Words::tr("This GS1 code has a wrong check digit, date or length. Try again.")};
}

} // namespace pulseward
