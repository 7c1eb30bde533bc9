#pragma once

#include <QByteArray>
#include <QString>

#include <cstdint>
#include <functional>
#include <initializer_list>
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
///
/// Do not open the same file by other means meanwhile: closing any descriptor of a file drops all of the
/// process's locks on it.
class Database {
public:
    /// Read changes nothing and leaves nothing beside the file. Create refuses a file that exists, and makes
    /// one with a write-ahead log that only its owner can read.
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

    /// From now on, readers and this writer do not wait for each other.
    void useWriteAheadLog();
    /// Moves the log into the file, and removes it unless another connection is open.
    void foldWriteAheadLog();
    /// Keeps every other connection out until this one closes. Returns false if one is using the file.
    bool claim();

private:
    void open(Access access);
    void connect(const char* parameters, int flags);
    void disconnect();
    void check(int result) const;
    void between(const char* begin, const std::function<void()>& work);

    QString path_;
    sqlite3* connection_ = nullptr;
    std::map<std::string, sqlite3_stmt*, std::less<>> prepared_;
};

} // namespace pulseward
