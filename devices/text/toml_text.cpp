#include "devices/text/toml_text.h"

#include "devices/file_error.h"
#include "devices/text/cells.h"

#include <QRegularExpression>

namespace pulseward {
namespace {

/// What lies outside strings and comments.
QString plainSyntax(const QString& text) {
    QString plain = text.toLower().replace(u'−', '-');
    for (QChar& c : plain) {
        c = c.isSpace() && c != '\n' ? QChar(' ') : c;
    }
    return plain;
}

const QRegularExpression& tomlPieces() {
    static const QRegularExpression kPieces(
        QString(R"x((?<kept>#[^\n]*+|"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5}|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+'))x"
                R"x(|(?|["“”„]([^"“”\n]*+)["“”]|['‘’‚]([^\n]*?)['‘’](?=\h*(?:[,}\]#\n]|$))))x"
                R"x(|=\h*(?<number>[-+−]?\d+,\d+))x"
                R"x(|=\h*(?!(?i:true|false|nan|inf)\b)(?<word>[A-Za-z_]+)(?=\h*(?:[,}\n]|$)|\h+#))x"),
        QRegularExpression::DotMatchesEverythingOption);
    return kPieces;
}

} // namespace

std::string strictToml(const QString& text, const QString& file) {
    constexpr int kInCurlyQuotes = 2;
    QString strict;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& piece : tomlPieces().globalMatch(text)) {
        strict += plainSyntax(text.mid(done, piece.capturedStart() - done));
        done = piece.capturedEnd();
        if (piece.hasCaptured(u"kept")) {
            strict += piece.captured();
        } else if (piece.hasCaptured(u"word")) {
            strict += "= \"" + piece.captured("word") + '"';
        } else if (piece.hasCaptured(u"number")) {
            QString number = plainSyntax(piece.captured("number"));
            if (isAmbiguousNumber(number.toStdString())) {
                throw FileError(file, QString("line %1: %2 could be a fraction or thousands; write it with a "
                                              "decimal point and no thousands separator")
                                          .arg(strict.count('\n') + 1)
                                          .arg(number));
            }
            strict += "= " + number.replace(',', '.');
        } else {
            strict += '"' + piece.captured(kInCurlyQuotes).replace('\\', "\\\\").replace('"', "\\\"") + '"';
        }
    }
    return QString(strict + plainSyntax(text.mid(done))).toStdString();
}

} // namespace pulseward
