#pragma once

#include <exception>
#include <stdexcept>
#include <stop_token>
#include <string>

namespace linewright {

/// Bad input or usage: exit status 2. what() is the whole message, and starts with the field if there is one.
class InputError : public std::runtime_error {
public:
    InputError(const std::string& field, const std::string& reason)
        : std::runtime_error(field.empty() ? reason : field + ": " + reason), m_field(field), m_reason(reason)
    {
    }

    /// A key ("line.gap"), an option ("--at") or a place in a file.
    [[nodiscard]] const std::string& field() const { return m_field; }
    [[nodiscard]] const std::string& reason() const { return m_reason; }

private:
    std::string m_field;
    std::string m_reason;
};

/// No solution exists, or none was found: exit status 3.
class SolveError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown out of long work once its stop token is set.
class Cancelled : public std::exception {
public:
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

inline void throwIfStopped(const std::stop_token& stop)
{
    if (stop.stop_requested())
        throw Cancelled();
}

} // namespace linewright
