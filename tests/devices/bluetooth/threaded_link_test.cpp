#include "devices/bluetooth/threaded_link.h"
#include "tests/support/patience.h"
#include "tests/support/registry.h"

#include <QSemaphore>
#include <QTest>

using namespace pulseward;

namespace {

struct Gate {
    QSemaphore passes;
    std::atomic<int> sent = 0;
    std::atomic<bool> closed = false;
};

/// Each packet waits at the gate, and is then echoed.
class GatedLink final : public Link {
public:
    GatedLink(Gate& gate, Events events) : gate_(gate), events_(std::move(events)) {}
    ~GatedLink() override { gate_.closed = true; }

    void open() override {}
    void send(const Packet& packet) override {
        ++gate_.sent;
        gate_.passes.acquire();
        events_.received(packet);
    }

private:
    Gate& gate_;
    Events events_;
};

} // namespace

class ThreadedLinkTest : public QObject {
    Q_OBJECT

private slots:
    void aStuckLinkIsLeftBehindAndSendsNothingStale() {
        Gate gate;
        QByteArray echoed;
        auto link = makeThreadedLink(
            [&](Link::Events events) { return std::make_unique<GatedLink>(gate, std::move(events)); },
            {{}, [&](const Packet& packet) { echoed += packet.bytes; }, {}});
        gate.passes.release(2);
        for (const char* bytes : {"a", "b", "c", "d"}) {
            link->send({{}, bytes});
        }
        QTRY_VERIFY_WITH_TIMEOUT(echoed == "ab" && gate.sent == 3, kPatienceMs);

        link.reset();
        gate.passes.release(2);
        QTRY_VERIFY_WITH_TIMEOUT(gate.closed, kPatienceMs);
        QCOMPARE(gate.sent.load(), 3);
        QCOMPARE(echoed, "ab");
    }
};

PULSEWARD_TEST(ThreadedLinkTest)
#include "threaded_link_test.moc"
