#include "models/ward/topics.h"

#include <QUrl>

namespace pulseward {
namespace {

constexpr int kSenderLevel = 4;

QString levelOrAny(const WardTopics::Name& name) {
    return name ? topicLevel(*name) : QStringLiteral("+");
}

} // namespace

QString topicLevel(const QString& name) {
    return QString::fromLatin1(QUrl::toPercentEncoding(name, {}, "~"));
}

WardTopics::WardTopics(const QString& ward) : root_("pulseward/v1/" + topicLevel(ward)) {}

QString WardTopics::ofBed(const Name& bed, const char* leaf) const {
    return root_ + "/bed/" + levelOrAny(bed) + '/' + leaf;
}

QString WardTopics::ofStation(const Name& station, const char* leaf) const {
    return root_ + "/station/" + levelOrAny(station) + '/' + leaf;
}

QString WardTopics::toBed(const Name& station, const Name& bed, const char* leaf) const {
    return ofStation(station, "to/") + levelOrAny(bed) + '/' + leaf;
}

QString WardTopics::ofAccessPoint(const Name& point, const char* leaf) const {
    return root_ + "/point/" + levelOrAny(point) + '/' + leaf;
}

QString WardTopics::senderOf(const QString& topic) {
    return QUrl::fromPercentEncoding(topic.section('/', kSenderLevel, kSenderLevel).toUtf8());
}

} // namespace pulseward
