#include "views/widgets/language.h"

#include <QCoreApplication>
#include <QFile>
#include <QLibraryInfo>
#include <QLocale>
#include <QRegularExpression>
#include <QTranslator>

#include <algorithm>
#include <atomic>

namespace pulseward {
namespace {

/// The parts of Qt whose texts are only ever shown. Its error messages also go to files, and stay English.
constexpr auto kShownPartsOfQt = std::to_array<std::string_view>(
    {"QAbstractFileIconProvider", "QAbstractSpinBox", "QFileDialog", "QFileSystemModel", "QInputDialog",
     "QLineEdit", "QMessageBox", "QPlatformTheme", "QGnomeTheme", "QScrollBar", "QWidgetTextControl"});

class LanguageCatalogue : public QTranslator {
public:
    explicit LanguageCatalogue(const QString& code) : locale_(code) {
        // "1.200" would be read as a fraction by anyone used to the English screen.
        locale_.setNumberOptions(QLocale::OmitGroupSeparator);
        if (!load(":/translations/pulseward_" + code)) {
            qWarning("The catalogue \"%s\" cannot be read, so the screen stays English.", qPrintable(code));
        }
        hasQt_ = qt_.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }

    const QLocale& locale() const { return locale_; }

    QString translate(const char* context, const char* english, const char* comment,
                      int count) const override {
        if (context != nullptr && context[0] == 'Q') {
            const bool shown = std::ranges::count(kShownPartsOfQt, std::string_view(context)) > 0;
            return shown && hasQt_ ? qt_.translate(context, english, comment, count) : QString();
        }
        return QTranslator::translate("Screen", english, comment, count);
    }

    /// Empty if that part of the catalogue does not have it.
    QString find(const char* part, const char* english) const {
        return QTranslator::translate(part, english);
    }

private:
    QLocale locale_;
    QTranslator qt_;
    bool hasQt_ = false;
};

/// Null for English. A catalogue is never unloaded, since a background job may be reading it.
LanguageCatalogue* catalogueOf(ScreenLanguage language) {
    if (language == ScreenLanguage::German) {
        static LanguageCatalogue german("de");
        return &german;
    }
    if (language == ScreenLanguage::Spanish) {
        static LanguageCatalogue spanish("es");
        return &spanish;
    }
    return nullptr;
}

std::atomic<LanguageCatalogue*>& catalogueInUse() {
    static std::atomic<LanguageCatalogue*> catalogue = nullptr;
    return catalogue;
}

/// A message that has places, and what recognises it once they are filled.
struct MessagePattern {
    QByteArray english;
    QRegularExpression filled;
};

std::vector<MessagePattern> readMessagePatterns() {
    std::vector<MessagePattern> patterns;
    QFile file(":/translations/message_patterns.txt");
    if (file.open(QIODevice::ReadOnly)) {
        const QRegularExpression escapedPlace("\\\\%([1-9])");
        while (!file.atEnd()) {
            const QByteArray english = file.readLine().chopped(1);
            const QString filled =
                QRegularExpression::escape(QString::fromUtf8(english)).replace(escapedPlace, "(?<p\\1>.*)");
            patterns.push_back({english, QRegularExpression(QRegularExpression::anchoredPattern(filled))});
        }
    }
    return patterns;
}

QString wholeMessage(const LanguageCatalogue& catalogue, const QString& english) {
    const QString found = catalogue.find("Messages", english.toUtf8().constData());
    return found.isEmpty() ? english : found;
}

} // namespace

void useLanguage(ScreenLanguage language) {
    LanguageCatalogue* wanted = catalogueOf(language);
    LanguageCatalogue* before = catalogueInUse().exchange(wanted);
    if (wanted == before) {
        return;
    }
    QLocale::setDefault(wanted != nullptr ? wanted->locale() : QLocale::system());
    if (before != nullptr) {
        QCoreApplication::removeTranslator(before);
    }
    if (wanted != nullptr) {
        QCoreApplication::installTranslator(wanted);
    }
}

QString ownNameOf(ScreenLanguage language) {
    switch (language) {
    case ScreenLanguage::German:
        return "Deutsch";
    case ScreenLanguage::Spanish:
        return "Español";
    case ScreenLanguage::English:
        break;
    }
    return "English";
}

QString languageCaption() {
    return QCoreApplication::translate("Screen", "Language (translations are machine-made)");
}

QString translatedText(const Text& text) {
    const LanguageCatalogue* catalogue = catalogueInUse();
    const QString found = catalogue != nullptr ? catalogue->find("Engine", text.english.c_str()) : QString();
    return found.isEmpty() ? QString::fromStdString(text.english) : found;
}

QString translatedMessage(const QString& english) {
    const LanguageCatalogue* catalogue = catalogueInUse();
    if (catalogue == nullptr || english.isEmpty()) {
        return english;
    }
    static const std::vector<MessagePattern> kPatterns = readMessagePatterns();
    for (const MessagePattern& pattern : kPatterns) {
        const QRegularExpressionMatch match = pattern.filled.match(english);
        if (!match.hasMatch()) {
            continue;
        }
        Phrase words{Text{wholeMessage(*catalogue, QString::fromUtf8(pattern.english)).toStdString()}};
        for (int place = 1; place <= pattern.filled.captureCount(); ++place) {
            words.arguments.emplace_back(
                wholeMessage(*catalogue, match.captured('p' + QString::number(place))).toStdString());
        }
        // This fills the places in one pass, so a "%1" in a name stays as it is.
        return QString::fromStdString(inEnglish(words));
    }
    return wholeMessage(*catalogue, english);
}

} // namespace pulseward
