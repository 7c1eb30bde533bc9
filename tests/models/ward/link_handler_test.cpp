#include "models/ward/link_handler.h"
#include "tests/support/registry.h"

#include <QTest>

using namespace pulseward;

class LinkHandlerTest : public QObject {
    Q_OBJECT

private slots:
    void aFloodOnOneTopicIsCutAndSparesTheOthers() {
        std::map<QString, int> heard;
        LinkHandler handler("bed/#", [&](const WardMessage& message) { ++heard[message.topic]; });
        QTest::ignoreMessage(QtWarningMsg,
                             "bed/1/wave has more than 1000 messages a second. The rest are dropped.");
        const WardMessage flood{"bed/1/wave", {}};
        int sent = 0;
        for (; heard[flood.topic] == sent && sent < 1'000'000; ++sent) {
            handler.deliver(flood);
        }
        QVERIFY(heard[flood.topic] >= 10'000 && heard[flood.topic] < sent);
        handler.deliver({"bed/1/state", {}});
        handler.deliver({"bed/2/wave", {}});
        QCOMPARE(heard["bed/1/state"] + heard["bed/2/wave"], 2);
    }
};

PULSEWARD_TEST(LinkHandlerTest)
#include "link_handler_test.moc"
