#include "app/command_line.h"

#include <QTextStream>

#include <cmath>

namespace pulseward {

CommandLine::CommandLine(const QString& usage, const QString& description,
                         const QList<QCommandLineOption>& options, const QStringList& arguments) {
    parser_.addOptions(options);
    parser_.addOption({{"h", "help"}, "Show this help."});
    if (!parser_.parse(QStringList("pulseward") + arguments)) {
        throw UsageError(parser_.errorText());
    }
    if (!has("help")) {
        return;
    }
    constexpr int kOptionWidth = 28;
    QTextStream out(stdout);
    out << "Usage: pulseward " << usage << "\n\n" << description << "\n\n";
    for (const QCommandLineOption& option : options) {
        out << QString("  --" + option.names().last() + ' ' + option.valueName()).leftJustified(kOptionWidth)
            << ' ' << option.description() << '\n';
    }
    throw HelpShown();
}

QString CommandLine::required(const QString& option) const {
    if (value(option).isEmpty()) {
        throw UsageError(QString("--%1 is required.").arg(option));
    }
    return value(option);
}

std::optional<double> CommandLine::positiveNumber(const QString& option) const {
    if (!has(option)) {
        return std::nullopt;
    }
    const double number = value(option).toDouble();
    if (!std::isfinite(number) || number <= 0.0) {
        throw UsageError(QString("--%1 needs a number above 0, not \"%2\".").arg(option, value(option)));
    }
    return number;
}

QStringList CommandLine::operands(const QString& name, qsizetype fewest, qsizetype most) const {
    QStringList found = parser_.positionalArguments();
    if (found.size() < fewest) {
        throw UsageError(QString("%1 is missing.").arg(name));
    }
    if (found.size() > most) {
        throw UsageError(QString("Unexpected argument \"%1\".").arg(found[most]));
    }
    return found;
}

} // namespace pulseward
