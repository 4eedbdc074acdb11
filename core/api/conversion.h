#pragma once

#include "base/error.h"
#include "base/text.h"

#include <boost/preprocessor/punctuation/remove_parens.hpp>
#include <boost/preprocessor/seq/enum.hpp>
#include <boost/preprocessor/seq/for_each.hpp>
#include <boost/preprocessor/seq/transform.hpp>
#include <boost/preprocessor/variadic/to_seq.hpp>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <type_traits>
#include <vector>

// How a value of an installed header becomes the core's own, and back. Each type is described once, for both ways.
namespace linewright::api {

/// Specialised for each released type, with its `Core` type and the functions `toCore` and `fromCore`.
template <typename Released>
struct Counterpart {
};

template <typename Type>
concept Described = requires
{
    typename Counterpart<Type>::Core;
};

/// Converts in whichever direction the two types imply.
template <typename From, typename To>
void convert(const From& from, To& to);

template <typename To, typename From>
To as(const From& from)
{
    To to{};
    convert(from, to);
    return to;
}

template <Described Released>
typename Counterpart<Released>::Core toCore(const Released& released)
{
    return as<typename Counterpart<Released>::Core>(released);
}

template <Described Released>
std::vector<typename Counterpart<Released>::Core> toCore(std::span<const Released> list)
{
    std::vector<typename Counterpart<Released>::Core> converted;
    converted.reserve(list.size());
    for (const Released& each : list)
        converted.push_back(toCore(each));
    return converted;
}

template <typename From, typename To>
void convertItems(const std::optional<From>& from, std::optional<To>& to)
{
    to.reset();
    if (from)
        convert(*from, to.emplace());
}

template <typename From, typename To>
void convertItems(const std::shared_ptr<const From>& from, std::shared_ptr<const To>& to)
{
    to = from ? std::make_shared<const To>(as<To>(*from)) : nullptr;
}

template <typename From, typename To>
void convertItems(const std::vector<From>& from, std::vector<To>& to)
{
    to = std::vector<To>(from.size());
    for (std::size_t i = 0; i < from.size(); ++i)
        convert(from[i], to[i]);
}

template <typename From, typename To, std::size_t size>
void convertItems(const std::array<From, size>& from, std::array<To, size>& to)
{
    for (std::size_t i = 0; i < size; ++i)
        convert(from[i], to[i]);
}

template <typename From, typename To>
void convert(const From& from, To& to)
{
    if constexpr (std::is_same_v<From, To>)
        to = from;
    else if constexpr (Described<From>)
        Counterpart<From>::toCore(from, to);
    else if constexpr (Described<To>)
        Counterpart<To>::fromCore(from, to);
    else
        convertItems(from, to);
}

/// That the core has something which the released types have no place for.
inline lw::InputError cannotBeHeld(const std::string& key)
{
    return {key, lw::translate("core", "The installed C++ headers have no place for this. The command line and the "
                                       "Python module take it.")};
}

} // namespace linewright::api

// In the lists below an entry is a name that both sides share, or (releasedName, coreName).
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are names
#define LINEWRIGHT_APPLY(macro, ...) macro(__VA_ARGS__)
#define LINEWRIGHT_FIRST(first, ...) first
#define LINEWRIGHT_SECOND(first, second, ...) second
#define LINEWRIGHT_NAME(which, entry)                                                                                  \
    LINEWRIGHT_APPLY(which, BOOST_PP_REMOVE_PARENS(entry), BOOST_PP_REMOVE_PARENS(entry), unused)
#define LINEWRIGHT_OURS(entry) LINEWRIGHT_NAME(LINEWRIGHT_FIRST, entry)
#define LINEWRIGHT_CORES(entry) LINEWRIGHT_NAME(LINEWRIGHT_SECOND, entry)
#define LINEWRIGHT_FOR_EACH(macro, ...) BOOST_PP_SEQ_FOR_EACH(macro, , BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__))

#define LINEWRIGHT_MEMBER_TO_CORE(r, data, entry) convert(from.LINEWRIGHT_OURS(entry), to.LINEWRIGHT_CORES(entry));
#define LINEWRIGHT_MEMBER_FROM_CORE(r, data, entry) convert(from.LINEWRIGHT_CORES(entry), to.LINEWRIGHT_OURS(entry));
#define LINEWRIGHT_MEMBER_NAME(r, data, entry) LINEWRIGHT_OURS(entry)
#define LINEWRIGHT_CASE_TO_CORE(r, data, entry)                                                                        \
    case Ours::LINEWRIGHT_OURS(entry):                                                                                 \
        to = Core::LINEWRIGHT_CORES(entry);                                                                            \
        return;
#define LINEWRIGHT_CASE_FROM_CORE(r, data, entry)                                                                      \
    case Core::LINEWRIGHT_CORES(entry):                                                                                \
        to = Ours::LINEWRIGHT_OURS(entry);                                                                             \
        return;

/// Defines toCore() and fromCore() for these members.
#define LINEWRIGHT_MEMBERS(...)                                                                                        \
    static void toCore(const auto& from, auto& to)                                                                     \
    {                                                                                                                  \
        LINEWRIGHT_FOR_EACH(LINEWRIGHT_MEMBER_TO_CORE, __VA_ARGS__)                                                    \
    }                                                                                                                  \
    static void fromCore(const auto& from, auto& to)                                                                   \
    {                                                                                                                  \
        LINEWRIGHT_FOR_EACH(LINEWRIGHT_MEMBER_FROM_CORE, __VA_ARGS__)                                                  \
    }

/// Compiles only if there are as many different names as the struct has members.
#define LINEWRIGHT_COUNT_MEMBERS(Released, ...)                                                                        \
    static void countMembers(const Released& all)                                                                      \
    {                                                                                                                  \
        [[maybe_unused]] const auto& [BOOST_PP_SEQ_ENUM(                                                               \
            BOOST_PP_SEQ_TRANSFORM(LINEWRIGHT_MEMBER_NAME, , BOOST_PP_VARIADIC_TO_SEQ(__VA_ARGS__)))] = all;           \
    }

/// Describes a struct by its members, in any order. It does not compile if one of the released struct's is missing.
#define LINEWRIGHT_STRUCT_AS(Released, CoreType, ...)                                                                  \
    template <>                                                                                                        \
    struct Counterpart<Released> {                                                                                     \
        using Core = CoreType;                                                                                         \
        LINEWRIGHT_MEMBERS(__VA_ARGS__)                                                                                \
        LINEWRIGHT_COUNT_MEMBERS(Released, __VA_ARGS__)                                                                \
    }
#define LINEWRIGHT_STRUCT(Name, ...) LINEWRIGHT_STRUCT_AS(Name, lw::Name, __VA_ARGS__)

/// Describes an enumeration. The compiler warns of a released value that is missing, and any other is refused.
#define LINEWRIGHT_ENUM_AS(Released, CoreType, ...)                                                                    \
    template <>                                                                                                        \
    struct Counterpart<Released> {                                                                                     \
        using Ours = Released;                                                                                         \
        using Core = CoreType;                                                                                         \
        static void toCore(Ours from, Core& to)                                                                        \
        {                                                                                                              \
            switch (from) {                                                                                            \
                LINEWRIGHT_FOR_EACH(LINEWRIGHT_CASE_TO_CORE, __VA_ARGS__)                                              \
            }                                                                                                          \
            throw lw::InputError(#Released, lw::translate("core", "This is not one of its values."));                  \
        }                                                                                                              \
        static void fromCore(Core from, Ours& to)                                                                      \
        {                                                                                                              \
            switch (from) {                                                                                            \
                LINEWRIGHT_FOR_EACH(LINEWRIGHT_CASE_FROM_CORE, __VA_ARGS__)                                            \
            default:                                                                                                   \
                throw cannotBeHeld(#Released);                                                                         \
            }                                                                                                          \
        }                                                                                                              \
    }
#define LINEWRIGHT_ENUM(Name, ...) LINEWRIGHT_ENUM_AS(Name, lw::Name, __VA_ARGS__)
// NOLINTEND(bugprone-macro-parentheses)
