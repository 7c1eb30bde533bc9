#pragma once

#include "devices/protocols/native/messages.h"
#include "devices/source.h"

namespace pulseward::native {

/// The items of as many records as the delivery needs, and at least one. Samples are rounded to their
/// channel's resolution, if it has one.
std::vector<QByteArray> packItems(const Delivery& delivery, const DescriptionMessage& described);

/// Nothing, if the record is malformed or does not fit the channels.
std::optional<Delivery> unpackItems(const RecordMessage& record, const DescriptionMessage& described);

} // namespace pulseward::native
