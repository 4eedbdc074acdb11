#pragma once

#include <span>
#include <string>
#include <string_view>

namespace linewright {

/// ASCII letters only, whatever the system locale.
std::string lowerCase(std::string_view text);

/// Without white space at either end, non-breaking spaces included.
std::string_view trimmed(std::string_view text);

/// The user's text, cut short and freed of control characters, to be quoted in a message.
std::string excerpt(std::string_view text);

/// The candidate most like `word`, for "did you mean" messages.
std::string nearestName(std::string_view word, std::span<const std::string> candidates);

} // namespace linewright
