#pragma once

#include <QString>

#include <optional>

namespace pulseward {

/// A name as one level of a topic. Any text is safe: all but ASCII letters, digits, - _ and . is
/// percent-encoded.
QString topicLevel(const QString& name);

/// The topics of one ward. A party writes only under its own name, so that a broker can enforce who speaks.
/// Where a name is absent, the result is a filter that matches any.
class WardTopics {
public:
    using Name = std::optional<QString>;

    explicit WardTopics(const QString& ward);

    /// pulseward/v1/WARD/bed/BED/LEAF
    QString ofBed(const Name& bed, const char* leaf) const;
    /// pulseward/v1/WARD/station/STATION/LEAF
    QString ofStation(const Name& station, const char* leaf) const;
    /// pulseward/v1/WARD/station/STATION/to/BED/LEAF
    QString toBed(const Name& station, const Name& bed, const char* leaf) const;
    /// pulseward/v1/WARD/point/POINT/LEAF
    QString ofAccessPoint(const Name& point, const char* leaf) const;

    /// The name of the bed, station or access point that wrote to one of these topics.
    static QString senderOf(const QString& topic);

private:
    QString root_;
};

} // namespace pulseward
