// Generated from library.moc:7.
#pragma once
#include <optional>
#include <cstdint>
#include <string>

namespace lending {

/// One copy on a shelf.
struct Book {
    std::int64_t id;
    std::string title;
    std::optional<std::string> subtitle;
};

}
