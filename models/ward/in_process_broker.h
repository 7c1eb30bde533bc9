#pragma once

#include "models/ward/message_link.h"

namespace pulseward {

/// What inProcessLinks() is made of, for those who want to break a link. Any thread may call it, and its
/// links may outlive it.
class InProcessBroker {
public:
    InProcessBroker();

    LinkFactory links() const;
    /// Breaks the link of that client, now or when it is made, and publishes its will.
    void cut(const QString& clientId);
    /// The link comes up again, and hears the retained messages anew.
    void mend(const QString& clientId);

private:
    class Hub;
    class Link;
    std::shared_ptr<Hub> hub_;
};

} // namespace pulseward
