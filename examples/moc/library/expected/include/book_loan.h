// Generated from library.moc:13.
#pragma once
#include <optional>
#include <cstdint>
#include <chrono>

namespace lending {

/// A book that is out, or once was.
struct BookLoan {
    std::int64_t id;
    std::int64_t bookId;
    std::chrono::sys_days dueOn;
    std::optional<std::chrono::sys_days> returnedOn;

    void extend(const std::chrono::sys_days& newDueOn,
                const std::string& reason);
};

}
