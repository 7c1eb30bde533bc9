#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <variant>

struct sqlite3;
struct sqlite3_stmt;

namespace pulseward {

/// What fills a ? in a statement. Users' text reaches SQL in no other way.
using SqlValue = std::variant<std::nullptr_t, std::int64_t, double, QString, QByteArray>;

/// The row that a query stands on.
class SqlRow {
public:
    explicit SqlRow(sqlite3_stmt* statement) : statement_(statement) {}

    bool isNull(int column) const;
    std::int64_t integer(int column) const;
    double real(int column) const;
    QString text(int column) const;
    QByteArray blob(int column) const;

private:
    sqlite3_stmt* statement_;
};

/// One connection to an SQLite file. Every failure is a FileError that names the file and the cause. Use it
/// from one thread at a time.
class Database {
public:
    enum class Access { Read, Write, Create };

    Database(QString path, Access access);
    ~Database();
    Database(const Database&) = delete;
    Database& operator=(const Database&) = delete;

    const QString& path() const { return path_; }
    /// Runs several statements that take no values.
    void script(const char* sql);
    /// These two prepare one statement, once.
    void run(const char* sql, std::initializer_list<SqlValue> values = {});
    void query(const char* sql, std::initializer_list<SqlValue> values,
               const std::function<void(const SqlRow&)>& eachRow);
    /// All of `work` takes effect or, if it throws, none of it.
    void transaction(const std::function<void()>& work);
    /// Every query in `work` sees the file as it was at one moment.
    void snapshot(const std::function<void()>& work);

private:
    QString path_;
    sqlite3* connection_ = nullptr;
    std::map<std::string, sqlite3_stmt*, std::less<>> prepared_;
};

} // namespace pulseward
