#include "devices/scanner/label.h"

#include "app/command_line.h"
#include "app/commands.h"
#include "app/offscreen_application.h"
#include "devices/protocols/protocol_choice.h"
#include "devices/scanner/scan.h"

#include <QRandomGenerator>
#include <QTextStream>

namespace pulseward {
namespace {

/// 128 bits.
constexpr int kSecretBytes = 16;

/// A label, and what to tell the user once it is written.
struct LabelJob {
    PrintedLabel label;
    QString message{};
};

QByteArray newSecret() {
    QByteArray secret(kSecretBytes, 0);
    std::ranges::generate(secret, [] { return static_cast<char>(QRandomGenerator::system()->generate()); });
    return secret;
}

SensorAddress addressOf(const CommandLine& commandLine) {
    QString source = commandLine.required("sensor");
    if (commandLine.has("secret")) {
        source += (source.contains('?') ? "&secret=" : "?secret=") + commandLine.value("secret");
    }
    try {
        return parseSensorAddress(source);
    } catch (const AddressError& error) {
        throw UsageError(QString("--sensor: %1.").arg(error.what()));
    }
}

LabelJob sensorJob(const CommandLine& commandLine) {
    SensorAddress address = addressOf(commandLine);
    const QStringList known = protocolNames(address.transport);
    if (!address.protocol.isEmpty() && !known.contains(address.protocol)) {
        throw UsageError(QString("--sensor: the protocol must be one of %1.").arg(known.join(", ")));
    }
    const bool isOurs = address.protocol.isEmpty() || address.protocol == kOwnProtocolName;
    if (!isOurs || commandLine.has("no-secret")) {
        if (!address.secret.isEmpty()) {
            throw UsageError(isOurs ? "--no-secret cannot go with a secret."
                                    : "Another maker's sensor cannot prove a secret.");
        }
        return {sensorLabel(address)};
    }
    if (address.secret.isEmpty()) {
        address.secret = newSecret();
    }
    return {sensorLabel(address), "Secret to put into the sensor: " + address.secret.toHex() + '\n'};
}

LabelJob wristbandJob(const CommandLine& commandLine) {
    const QString id = commandLine.required("wristband").trimmed();
    const Scan scan = interpretScan(id);
    if (const auto* bad = std::get_if<BadScan>(&scan)) {
        throw UsageError("--wristband: " + bad->why);
    }
    if (!std::holds_alternative<PlainScan>(scan) && !std::holds_alternative<PatientScan>(scan)) {
        throw UsageError("--wristband: this id would scan as a sensor, a badge or a device.");
    }
    return {wristbandLabel(id, commandLine.value("name"))};
}

LabelJob badgeJob(const CommandLine& commandLine) {
    const QString code = newBadgeCode();
    return {badgeLabel(code, commandLine.required("badge")), "Badge code: " + code + '\n'};
}

LabelJob jobOf(const CommandLine& commandLine) {
    const QStringList kinds{"sensor", "wristband", "badge"};
    qsizetype given = 0;
    for (const QString& kind : kinds) {
        given += commandLine.values(kind).size();
    }
    if (given != 1) {
        throw UsageError("Give one of --sensor, --wristband and --badge.");
    }
    for (const auto& [option, kind] :
         {std::pair{"secret", "sensor"}, {"no-secret", "sensor"}, {"name", "wristband"}}) {
        if (commandLine.has(option) && !commandLine.has(kind)) {
            throw UsageError(QString("--%1 goes only with --%2.").arg(option, kind));
        }
    }
    if (commandLine.has("sensor")) {
        return sensorJob(commandLine);
    }
    return commandLine.has("badge") ? badgeJob(commandLine) : wristbandJob(commandLine);
}

Symbology symbologyOf(const QString& name) {
    for (const auto& [known, symbology] : {std::pair{"qr", Symbology::Qr},
                                           {"datamatrix", Symbology::DataMatrix},
                                           {"code128", Symbology::Code128}}) {
        if (name.toLower() == known) {
            return symbology;
        }
    }
    throw UsageError(QString("--symbology needs qr, datamatrix or code128, not \"%1\".").arg(name));
}

} // namespace

int runLabel(const QStringList& arguments) {
    const CommandLine commandLine(
        "label (--sensor SOURCE | --wristband ID | --badge NAME) --to FILE [OPTIONS]",
        "Writes a barcode label for a sensor, a patient or a member of staff.",
        {{"sensor", "The sensor's address: ble:ADDRESS or serial:PORT[?protocol=NAME].", "SOURCE"},
         {"secret", "The sensor's secret. Without it, one is generated and printed.", "HEX"},
         {"no-secret", "For a sensor that cannot prove a secret, such as another maker's."},
         {"wristband", "The patient's id.", "ID"},
         {"name", "The patient's name, for the wristband.", "NAME"},
         {"badge", "Whose badge it is. Its new code is printed.", "NAME"},
         {"symbology", "qr (the default), datamatrix or code128.", "NAME", "qr"},
         {"to", "The file to write: .png, .svg or .pdf.", "FILE"}},
        arguments);
    commandLine.operands({}, 0, 0);
    LabelJob job = jobOf(commandLine);
    job.label.symbology = symbologyOf(commandLine.value("symbology"));
    const QString target = commandLine.required("to");
    if (!isLabelFile(target)) {
        throw UsageError(
            QString("--to needs a name that ends in .png, .svg or .pdf, not \"%1\".").arg(target));
    }
    const auto application = offscreenApplication();
    writeLabel(job.label, target);
    QTextStream(stdout) << job.message;
    return 0;
}

} // namespace pulseward
