#include "app/command_line.h"
#include "app/commands.h"
#include "app/console.h"

#include <QTextStream>

#include <algorithm>

namespace pulseward {
namespace {

struct Command {
    const char* name;
    const char* summary;
    int (*run)(const QStringList&);
};

const std::initializer_list<Command> kCommands{
    {"bedside", "Monitor one patient. This is the default command.", runBedside},
    {"station", "Watch a whole ward at the nurses' station.", runStation},
    {"review", "Look back over a stay or a recording.", runReview},
    {"analyze", "Run the engine on recordings and write its results as CSV.", runAnalyze},
    {"info", "Describe a recording.", runInfo},
    {"export", "Write a stay or a recording in another format, or as a report.", runExport},
    {"simulate", "Write a recording of a simulated patient, or act as its sensor.", runSimulate},
    {"label", "Write a barcode label for a sensor, a wristband or a badge.", runLabel},
    {"broker", "Set up the ward's MQTT broker, its certificates and its logins.", runBroker},
};

void printOverview() {
    constexpr int kNameWidth = 10;
    QTextStream out(stdout);
    out << "Pulseward is an open patient monitor. It is research software, not a certified medical "
           "device.\n\n"
        << "Usage: pulseward [COMMAND] [OPTIONS]\n\n";
    for (const Command& command : kCommands) {
        out << "  " << QString(command.name).leftJustified(kNameWidth) << command.summary << '\n';
    }
    out << "\n\"pulseward COMMAND --help\" lists a command's options.\n";
}

int dispatch(QStringList arguments) {
    const QString first = arguments.value(0);
    if (first == "--help" || first == "-h" || first == "help") {
        printOverview();
        return 0;
    }
    if (first == "--version") {
        QTextStream(stdout) << "pulseward " PULSEWARD_VERSION "\n";
        return 0;
    }
    const QString name = arguments.isEmpty() || first.startsWith('-') ? "bedside" : arguments.takeFirst();
    const auto* command = std::ranges::find_if(kCommands, [&](const Command& c) { return name == c.name; });
    if (command == kCommands.end()) {
        printError(QString("There is no command \"%1\". See \"pulseward --help\".").arg(name));
        return 2;
    }
    try {
        return command->run(arguments);
    } catch (const HelpShown&) {
        return 0;
    } catch (const UsageError& error) {
        printError(QString("%1 See \"pulseward %2 --help\".").arg(error.what(), name));
        return 2;
    }
}

} // namespace
} // namespace pulseward

int main(int argc, char** argv) {
    QCoreApplication::setApplicationName("pulseward");
    QCoreApplication::setApplicationVersion(PULSEWARD_VERSION);
    try {
        return pulseward::dispatch(QStringList(argv + 1, argv + argc));
    } catch (const std::exception& error) {
        pulseward::printError(error.what());
        return 1;
    }
}
