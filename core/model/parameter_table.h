#pragma once

#include "base/error.h"
#include "model/design.h"
#include "model/parameters.h"

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The one list of a design's numbers. parameters.h, the design file, --set and the limits all follow from it.
namespace lw::table {

/// Describes one number.
struct Row {
    std::string_view name = {}; ///< Its key within its part.
    std::string (*label)() = nullptr;
    Property property = Property::Variable;
    Quantity quantity = Quantity::Number;
    Interval limits = {};
    bool optional = false; ///< Zero means that it is absent.
    WhenAbsent whenAbsent = WhenAbsent::Zero;
    bool geometric = false;
    bool named = false;
    bool rare = false;                   ///< parameters() lists it only where it is given.
    std::optional<double> standard = {}; ///< What one that is not optional holds when a file leaves it out.
    bool alwaysWritten = false;          ///< Even where it could be left out.
    int format = 1;                      ///< The first format of the design file that has it.
    int formatWithout = 1;               ///< The first that lets it be left out.
    /// What real materials have at room temperature, generously. A fit searches there, and doubts a value outside.
    std::optional<Interval> realistic = {};

    [[nodiscard]] bool isNeeded() const { return !optional && !standard; }
    [[nodiscard]] bool isLength() const { return quantity == Quantity::Length || quantity == Quantity::MetalThickness; }
    /// Whether a zero would be taken to mean "absent", although a user who writes it means something else.
    [[nodiscard]] bool refusesZero() const { return optional && limits.low > 0; }
};

/// One number, and where it is kept.
struct Number {
    const Row* row = nullptr;
    double* value = nullptr;
    std::optional<double>* own = nullptr; ///< For a number that follows `value` until it is given one of its own.
    const double* followed = nullptr;     ///< Its value in use while it is absent.
    double* replaced = nullptr;           ///< Another way to give the same thing, which setting this one clears.

    [[nodiscard]] double get() const { return own != nullptr ? own->value_or(*value) : *value; }
    [[nodiscard]] bool isGiven() const;
    void set(double to) const;
    /// Makes it as if a file had left it out.
    void clear() const;
};

using Numbers = std::vector<Number>;

// The numbers that a part holds itself, in the order of the file, without those of the parts within it.
Numbers numbersOf(Metal& metal);
Numbers numbersOf(Plating& layer);
Numbers numbersOf(Dielectric& material);
Numbers numbersOf(Layer& layer);
Numbers numbersOfCoat(Layer& coat);
Numbers numbersOf(Variable& variable);
Numbers numbersOf(StackLayer& layer);
Numbers numbersOf(Trace& trace);
Numbers numbersOf(Shape& shape);
Numbers numbersOf(Point& corner);
Numbers numbersOf(Via& via);

/// What to do with each number and material of a design, which comes with its key. Any may be left empty.
struct Visitor {
    std::function<void(const std::string& key, const Number&)> number = {};
    std::function<void(const std::string& key, Metal&)> metal = {};
    std::function<void(const std::string& key, Dielectric&)> dielectric = {};
    std::string_view only = {}; ///< Visits nothing but the number or material with this full key.
};

/// Goes through the parts of a design in the order of its file, keeping the key of the place that it has reached.
class Walk {
public:
    explicit Walk(const Visitor& visitor) : m_visitor(visitor) {}

    void design(Design& design, Preset* preset);

    // For a preset, to go through its own.
    void numbers(std::string_view name, const Numbers& all);
    void metal(std::string_view name, Metal& metal);
    void dielectric(std::string_view name, Dielectric& material);
    void layers(std::string_view name, std::vector<Layer>& layers);

private:
    void parts(Design& design);
    void coat(Layer& layer);
    template <typename Part>
    void part(Part& item);
    template <typename Part, typename Body>
    void enterEach(std::string_view name, std::vector<Part>& items, const Body& body);
    template <typename Body>
    void enter(std::string_view name, const Body& body);
    void report(const Numbers& all);
    void report(Dielectric& material) const;
    [[nodiscard]] bool isWanted() const { return m_visitor.only.empty() || m_visitor.only == m_key; }

    const Visitor& m_visitor;
    std::string m_key;
};

/// The visitor may change what it is shown, but must keep no reference to it. A preset then draws its parts again.
void visit(Design& design, const Visitor& visitor);
/// The visitor must change nothing.
void inspect(const Design& design, const Visitor& visitor);

/// A key in the form that visit() gives it: "layers_below[0].Thickness" is "layers_below.0.thickness", "w" is
/// "variables.w" and "stack.core.thickness" is "stack.1.thickness". It need not exist.
std::string canonicalKey(const Design& design, std::string_view key);

/// The number that any form of a key names, to be read only. Throws InputError with the nearest valid key.
Number numberAt(const Design& design, std::string_view key);
/// Calls `change` on that number, and then brings the parts up to date. It has lost any formula that it had.
void changeNumber(Design& design, std::string_view key, const std::function<void(const Number&)>& change);

/// The material with this full key, or null. To change one, visit() it.
const Metal* metalAt(const Design& design, std::string_view key);
const Dielectric* dielectricAt(const Design& design, std::string_view key);

} // namespace lw::table
