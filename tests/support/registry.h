#pragma once

#include <QObject>

#include <memory>

namespace pulseward::testing {

using TestFactory = std::unique_ptr<QObject> (*)();

/// Lists a test class under the base name of its source file.
bool registerTest(const char* file, TestFactory factory);

} // namespace pulseward::testing

/// Stands once in each *_test.cpp, after its Qt Test class.
#define PULSEWARD_TEST(Class)                                                                                \
    static const bool kRegistered##Class = pulseward::testing::registerTest(                                 \
        __FILE__, []() -> std::unique_ptr<QObject> { return std::make_unique<Class>(); });
