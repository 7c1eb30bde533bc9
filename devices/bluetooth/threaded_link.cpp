#include "devices/bluetooth/threaded_link.h"

#include <QCoreApplication>
#include <QMutex>
#include <QThread>

namespace pulseward {
namespace {

/// Ample for a link that is not stuck, and no burden on the other sensors if it is.
constexpr std::chrono::milliseconds kClosesWithin = 100ms;

/// The thread, and all that it touches.
class LinkThread final : public QThread {
public:
    LinkThread(LinkFactory factory, QObject& owner, Link::Events events)
        : factory_(std::move(factory)), events_(std::move(events)), owner_(&owner) {
        inbox_.moveToThread(this);
    }

    void post(std::function<void(Link&)> action) {
        QMetaObject::invokeMethod(
            &inbox_,
            [this, action = std::move(action)] {
                if (!isInterruptionRequested()) {
                    action(*link_);
                }
            },
            Qt::QueuedConnection);
    }

    /// Returns whether it has ended. If it is stuck, what it has yet to send is dropped as stale.
    bool close() {
        {
            const QMutexLocker lock(&mutex_);
            owner_ = nullptr;
        }
        QMetaObject::invokeMethod(
            &inbox_, [this] { quit(); }, Qt::QueuedConnection);
        const bool ended = wait(QDeadlineTimer(kClosesWithin));
        requestInterruption();
        return ended;
    }

private:
    void run() override {
        link_ = factory_({relay(events_.opened), relay(events_.received), relay(events_.failed)});
        exec();
        link_.reset();
    }

    template <typename... Arguments>
    std::function<void(Arguments...)> relay(const std::function<void(Arguments...)>& event) {
        return [this, &event](Arguments... arguments) {
            const QMutexLocker lock(&mutex_);
            if (owner_ != nullptr) {
                QMetaObject::invokeMethod(
                    owner_, [event, arguments...] { event(arguments...); }, Qt::QueuedConnection);
            }
        };
    }

    LinkFactory factory_;
    Link::Events events_;
    QMutex mutex_;
    QObject* owner_;
    QObject inbox_;
    std::unique_ptr<Link> link_;
};

/// Threads that were stuck when their link closed. They end when their call times out.
class Stragglers {
public:
    static void adopt(std::unique_ptr<QThread> thread) {
        Stragglers& all = instance();
        const QMutexLocker lock(&all.mutex_);
        std::erase_if(all.threads_, [](const auto& each) { return each->wait(QDeadlineTimer(0)); });
        all.threads_.push_back(std::move(thread));
    }

private:
    Stragglers() {
        qAddPostRoutine([] {
            const QMutexLocker lock(&instance().mutex_);
            std::erase_if(instance().threads_, [](const auto& each) { return each->wait(); });
        });
    }

    static Stragglers& instance() {
        static Stragglers all;
        return all;
    }

    QMutex mutex_;
    std::vector<std::unique_ptr<QThread>> threads_;
};

class ThreadedLink final : public Link {
public:
    ThreadedLink(const LinkFactory& factory, Events events)
        : thread_(std::make_unique<LinkThread>(factory, inbox_, std::move(events))) {
        thread_->start();
    }

    ~ThreadedLink() override {
        if (!thread_->close()) {
            Stragglers::adopt(std::move(thread_));
        }
    }

    void open() override {
        thread_->post([](Link& link) { link.open(); });
    }
    void subscribe(const QUuid& endpoint) override {
        thread_->post([endpoint](Link& link) { link.subscribe(endpoint); });
    }
    void read(const QUuid& endpoint) override {
        thread_->post([endpoint](Link& link) { link.read(endpoint); });
    }
    void send(const Packet& packet) override {
        thread_->post([packet](Link& link) { link.send(packet); });
    }

private:
    QObject inbox_;
    std::unique_ptr<LinkThread> thread_;
};

} // namespace

std::unique_ptr<Link> makeThreadedLink(const LinkFactory& factory, Link::Events events) {
    return std::make_unique<ThreadedLink>(factory, std::move(events));
}

} // namespace pulseward
