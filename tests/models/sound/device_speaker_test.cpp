#include "models/sound/device_speaker.h"
#include "tests/support/registry.h"

#include <QScopeGuard>
#include <QTemporaryDir>
#include <QTest>

using namespace pulseward;

class DeviceSpeakerTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    /// A program that stands in for pulseward-speaker.
    QString script(const QByteArray& commands) {
        QFile file(folder_.filePath("speaker"));
        file.open(QIODevice::WriteOnly);
        file.write("#!/bin/sh\n" + commands);
        file.setPermissions(QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
        return file.fileName();
    }

    /// How many blocks were played, and why no more.
    static QString outcome(const QString& program, std::chrono::milliseconds patience = 60s) {
        int played = 0;
        try {
            for (DeviceSpeaker speaker(program, patience); played < 5; ++played) {
                speaker.play({});
            }
            return "5";
        } catch (const std::exception& error) {
            return QString("%1: %2").arg(played).arg(error.what());
        }
    }

private slots:
    void eachFailureIsNamed() {
        const QByteArray playOne = "head -c 1920 >/dev/null; echo\n";
        QCOMPARE(outcome(script(playOne.repeated(5))), "5");
        QCOMPARE(outcome(script(playOne + "echo it is unplugged")), "1: it is unplugged");
        QCOMPARE(outcome(script(playOne + playOne + "exit 1")), "2: the audio output has stopped");
        QCOMPARE(outcome(script("exec sleep 600"), 50ms), "0: the audio device does not respond");
        QVERIFY(outcome(folder_.filePath("missing")).contains("missing cannot be started"));
    }

    void theRealProgramSaysThatThereIsNoDevice() {
        const QByteArray server = qgetenv("PULSE_SERVER");
        const auto restore = qScopeGuard(
            [&] { server.isNull() ? qunsetenv("PULSE_SERVER") : qputenv("PULSE_SERVER", server); });
        qputenv("PULSE_SERVER", "unix:" + folder_.filePath("no-server").toUtf8());
        QCOMPARE(outcome(DeviceSpeaker::installedProgram()), "0: there is no audio device");
    }
};

PULSEWARD_TEST(DeviceSpeakerTest)
#include "device_speaker_test.moc"
