#include "app/hl7_options.h"

#include <QUrl>

namespace pulseward {

QList<QCommandLineOption> hl7Options() {
    return {{"hl7", "Send vital signs and alarms to this HL7 receiver, by MLLP, which is not encrypted.",
             "HOST:PORT"},
            {"hl7-interval", "Seconds between HL7 messages of vital signs. The default is 60.", "S"},
            {"hl7-resend", "First send again the messages that the receiver has rejected."}};
}

std::optional<HospitalAccess> parseHospitalAccess(const CommandLine& line) {
    if (!line.has("hl7")) {
        for (const char* option : {"hl7-interval", "hl7-resend"}) {
            if (line.has(option)) {
                throw UsageError(QString("--%1 needs --hl7.").arg(option));
            }
        }
        return std::nullopt;
    }
    const QString address = line.required("hl7");
    QUrl url;
    url.setAuthority(address, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || url.port() <= 0 || address.contains('@')) {
        throw UsageError(
            QString("--hl7 needs HOST:PORT with a port from 1 to 65535, such as 127.0.0.1:2575, not \"%1\".")
                .arg(address));
    }
    const Duration interval(line.positiveNumber("hl7-interval").value_or(seconds(kUsualHl7Interval)));
    if (interval < 1s) {
        throw UsageError("--hl7-interval needs at least 1 second, which is how often the numbers change.");
    }
    return HospitalAccess{url.host(), static_cast<quint16>(url.port()), interval, line.has("hl7-resend")};
}

} // namespace pulseward
