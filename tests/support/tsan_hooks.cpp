// Debian's Qt is not instrumented, so ThreadSanitizer cannot see how it hands work from thread to thread. The
// linker sends our calls of these functions here, to state just the order that Qt guarantees.

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QThread>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>
#include <sched.h>

#include <array>
#include <cstdarg>
#include <functional>
#include <memory>

using QtPrivate::QSlotObjectBase;

// tests/CMakeLists.txt reads the symbols from these lines.
#define WRAPPED(Result, name, parameters, symbol)                                                            \
    Result real##name parameters asm("__real_" symbol);                                                      \
    Result wrap##name parameters asm("__wrap_" symbol)

// clang-format off
WRAPPED(bool, Invoke, (QObject*, QSlotObjectBase*, Qt::ConnectionType, void*), "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv");
WRAPPED(void, ThreadStart, (QThread*, QThread::Priority), "_ZN7QThread5startENS_8PriorityE");
WRAPPED(bool, ThreadWait, (QThread*, QDeadlineTimer), "_ZN7QThread4waitE14QDeadlineTimer");
WRAPPED(void, PoolStart, (QThreadPool*, std::function<void()>, int), "_ZN11QThreadPool5startESt8functionIFvvEEi");
WRAPPED(bool, PoolWait, (QThreadPool*, int), "_ZN11QThreadPool11waitForDoneEi");
WRAPPED(void, PoolEnd, (QThreadPool*), "_ZN11QThreadPoolD1Ev");
WRAPPED(QString*, Assign, (QString*, const QString&), "_ZN7QStringaSERKS_");
// clang-format on

namespace {

/// A call that comes after its posting, and before the release of whoever waits for it.
class PostedCall : public QSlotObjectBase {
public:
    PostedCall(QSlotObjectBase* call, void* waiter) : QSlotObjectBase(&act), call_(call), waiter_(waiter) {}

private:
    static void act(int which, QSlotObjectBase* base, QObject* receiver, void** arguments, bool* /*equal*/) {
        __tsan_acquire(base);
        auto* self = static_cast<PostedCall*>(base);
        void* waiter = self->waiter_;
        if (which == Call) {
            self->call_->call(receiver, arguments);
            __tsan_release(base); // Either thread may be the one that destroys it.
        } else if (which == Destroy) {
            self->call_->destroyIfLastRef();
            delete self;
        }
        if (waiter != nullptr) {
            __tsan_release(waiter);
        }
    }

    QSlotObjectBase* call_;
    void* waiter_;
};

} // namespace

bool wrapInvoke(QObject* object, QSlotObjectBase* call, Qt::ConnectionType type, void* result) {
    const auto waiter = type == Qt::BlockingQueuedConnection ? std::make_unique<int>() : nullptr;
    auto* posted = new PostedCall(call, waiter.get());
    __tsan_release(posted);
    const bool invoked = realInvoke(object, posted, type, result);
    if (waiter) {
        __tsan_acquire(waiter.get());
    }
    return invoked;
}

void wrapThreadStart(QThread* thread, QThread::Priority priority) {
    QObject::connect(thread, &QThread::finished, [thread] {
        // Qt would delete these next, unseen.
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        __tsan_release(thread);
    });
    realThreadStart(thread, priority);
}

bool wrapThreadWait(QThread* thread, QDeadlineTimer deadline) {
    const bool ended = realThreadWait(thread, deadline);
    if (ended) {
        __tsan_acquire(thread);
    }
    return ended;
}

void wrapPoolStart(QThreadPool* pool, std::function<void()> work, int priority) {
    auto* held = new std::function<void()>(std::move(work));
    std::function<void()> task = [ pool, held ]() __attribute__((no_sanitize("thread"))) {
        __tsan_acquire(held);
        (*held)();
        delete held;
        __tsan_release(pool);
    };
    __tsan_release(held);
    realPoolStart(pool, std::move(task), priority);
}

bool wrapPoolWait(QThreadPool* pool, int milliseconds) {
    const bool done = realPoolWait(pool, milliseconds);
    if (done) {
        __tsan_acquire(pool);
    }
    return done;
}

void wrapPoolEnd(QThreadPool* pool) {
    wrapPoolWait(pool, -1);
    realPoolEnd(pool);
}

/// Counts the references to shared text in instrumented code.
QString* wrapAssign(QString* target, const QString& text) {
    QString(text).swap(*target);
    return target;
}

extern "C" int sanitizersClone(int (*run)(void*), void* stack, int flags, void* argument, int* pidFile,
                               void* storage, int* childId) asm("__interceptor_clone");

/// QProcess lets its child share our memory until it has started, which ThreadSanitizer does not survive.
extern "C" int clone(int (*run)(void*), void* /*stack*/, int flags, void* argument, ...) noexcept {
    alignas(16) static std::array<char, 1 << 18> stack;
    va_list rest;
    va_start(rest, argument);
    int* pidFile = va_arg(rest, int*);
    va_end(rest);
    return sanitizersClone(run, stack.data() + stack.size(), flags & ~(CLONE_VM | CLONE_VFORK), argument,
                           pidFile, nullptr, nullptr);
}
