#pragma once

#include <QCommandLineParser>

#include <optional>
#include <stdexcept>

namespace pulseward {

/// The program was called wrongly; it exits with 2.
class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// Thrown once --help has been answered; the program exits with 0.
struct HelpShown {};

/// The arguments of one command. Every mistake in them throws UsageError.
class CommandLine {
public:
    /// `usage` is what follows "pulseward" in the synopsis; `arguments` are those after the command's name.
    CommandLine(const QString& usage, const QString& description, const QList<QCommandLineOption>& options,
                const QStringList& arguments);

    bool has(const QString& option) const { return parser_.isSet(option); }
    QString value(const QString& option) const { return parser_.value(option); }
    QStringList values(const QString& option) const { return parser_.values(option); }
    QString required(const QString& option) const;
    std::optional<double> positiveNumber(const QString& option) const;

    /// The arguments that are not options; there must be from `fewest` to `most` of them.
    QStringList operands(const QString& name, qsizetype fewest, qsizetype most) const;

private:
    QCommandLineParser parser_;
};

} // namespace pulseward
