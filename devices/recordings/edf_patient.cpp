#include "devices/recordings/edf_patient.h"

#include "devices/recordings/edf_format.h"
#include "devices/text/cells.h"

#include <QLocale>

namespace pulseward {
namespace {

/// It leaves room for a name.
constexpr int kLongestId = 40;

QString word(const QString& text) {
    QString plain = asciiSpelling(QString(text).replace(u'ß', "ss")).replace(' ', '_');
    return plain.isEmpty() ? "X" : plain;
}

bool readsAs(QString written, const QString& text) {
    return text.isEmpty() || written == text || written.replace('_', ' ') == text;
}

} // namespace

EdfPatient edfPatient(const RecordedPerson& person) {
    // An id that is cut or respelled could be somebody else's.
    const bool idFits = readsAs(word(person.id), person.id) && person.id.size() <= kLongestId;
    const auto& sex = person.physique.sex;
    const QString born = QLocale::c().toString(person.birthDate, "dd-MMM-yyyy").toUpper();
    const QString before = QStringList{idFits ? word(person.id) : "X",
                                       sex ? (sex == Sex::Female ? "F" : "M") : "X", word(born), ""}
                               .join(' ');
    const QString name = word(person.name).left(edf::kFileWidths[edf::Patient] - before.size());

    EdfPatient patient{(before + name).toLatin1()};
    if (!idFits) {
        patient.exactly << "Patient id: " + person.id;
    }
    if (!readsAs(name, person.name)) {
        patient.exactly << "Patient name: " + person.name;
    }
    return patient;
}

} // namespace pulseward
