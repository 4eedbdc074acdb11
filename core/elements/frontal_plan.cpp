#include "elements/frontal.h"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>
#include <algorithm>
#include <cstdint>
#include <numeric>
#include <utility>

namespace lw {
namespace {

/// The mesh's vertices, by approximate minimum degree.
std::vector<int> vertexOrder(const std::vector<std::array<int, 3>>& corners, int vertices)
{
    std::vector<Eigen::Triplet<float>> entries;
    entries.reserve(3 * corners.size() + vertices);
    for (int vertex = 0; vertex < vertices; ++vertex)
        entries.emplace_back(vertex, vertex, 1.0F);
    for (const auto& [a, b, c] : corners)
        entries.insert(entries.end(), {{a, b, 1.0F}, {a, c, 1.0F}, {b, c, 1.0F}});
    Eigen::SparseMatrix<float> graph(vertices, vertices);
    graph.setFromTriplets(entries.begin(), entries.end());
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::AMDOrdering<int>()(graph, order);
    return {order.indices().begin(), order.indices().end()};
}

/// The parent of each node of a tree whose first nodes are the elements, and whose last is the root. Each vertex in
/// turn merges the patches of elements that meet at it.
std::vector<int> mergeTree(const std::vector<std::array<int, 3>>& corners)
{
    int vertices = 1;
    for (const std::array<int, 3>& triangle : corners)
        vertices = std::max(vertices, 1 + std::ranges::max(triangle));
    // The corners at each vertex, as linked lists.
    std::vector<int> firstCorner(vertices, -1);
    std::vector<int> nextCorner(3 * corners.size());
    for (int corner = 0; corner < std::ssize(nextCorner); ++corner)
        nextCorner[corner] = std::exchange(firstCorner[corners[corner / 3][corner % 3]], corner);

    std::vector<int> parents(corners.size(), -1);
    std::vector<int> patches(corners.size());
    std::iota(patches.begin(), patches.end(), 0);
    const auto patchOf = [&](int node) {
        while (patches[node] != node)
            node = patches[node] = patches[patches[node]];
        return node;
    };
    std::vector<int> meeting;
    for (const int vertex : vertexOrder(corners, vertices)) {
        meeting.clear();
        for (int corner = firstCorner[vertex]; corner >= 0; corner = nextCorner[corner]) {
            if (const int patch = patchOf(corner / 3); std::ranges::count(meeting, patch) == 0)
                meeting.push_back(patch);
        }
        if (meeting.size() < 2)
            continue;
        const int merged = static_cast<int>(parents.size());
        parents.push_back(-1);
        patches.push_back(merged);
        for (const int patch : meeting)
            parents[patch] = patches[patch] = merged;
    }
    std::ranges::replace(parents, -1, static_cast<int>(parents.size()));
    parents.push_back(-1);
    return parents;
}

/// Lays the tree out with each front straight after its descendants, and gives the depth of each.
std::vector<int> layOutFronts(const std::vector<int>& parents, int elements, FrontalPlan& plan)
{
    const int count = static_cast<int>(parents.size());
    std::vector<int> sizes(count, 1);
    std::vector<int> childCounts(count);
    for (int node = 0; node + 1 < count; ++node) {
        sizes[parents[node]] += sizes[node];
        ++childCounts[parents[node]];
    }
    std::vector<int> places(count, count - 1);
    std::vector<int> taken(count); // By the children that are placed, with their descendants.
    std::vector<int> depths(count);
    plan.fronts.resize(count);
    plan.children.resize(count);
    for (int node = count - 1, listed = 0; node >= 0; --node) {
        if (const int parent = parents[node]; parent >= 0) {
            places[node] = places[parent] - 1 - taken[parent];
            taken[parent] += sizes[node];
            depths[places[node]] = depths[places[parent]] + 1;
            Front& above = plan.fronts[places[parent]];
            plan.children[above.firstChild + above.children++] = places[node];
        }
        plan.fronts[places[node]] = {.element = node < elements ? node : -1, .firstChild = listed};
        listed += childCounts[node];
    }
    return depths;
}

/// For each unknown, the first front that holds all its elements. Ports get one past the last.
std::vector<int> eliminatingFronts(const ElementArrays& elements, const FrontalPlan& plan, int unknowns)
{
    const int count = static_cast<int>(plan.fronts.size());
    std::vector<int> above(count, count);
    for (int index = 0; index < count; ++index) {
        for (int k = 0; k < plan.fronts[index].children; ++k)
            above[plan.children[plan.fronts[index].firstChild + k]] = index;
    }
    std::vector<int> fronts(unknowns, -1);
    for (int index = 0; index < count; ++index) {
        if (plan.fronts[index].element < 0)
            continue;
        const ElementSpan& element = elements.elements[plan.fronts[index].element];
        for (const int unknown : std::span(elements.unknowns + element.firstUnknown, element.size)) {
            if (unknown < plan.ports)
                continue;
            int& front = fronts[unknown];
            for (front = front < 0 ? index : front; front < index;)
                front = above[front];
        }
    }
    std::fill_n(fronts.begin(), plan.ports, count);
    return fronts;
}

/// The unknowns of one front, in the order of their elimination.
class FrontMembers {
public:
    explicit FrontMembers(const std::vector<int>& eliminatedAt) : m_keys(eliminatedAt.size())
    {
        for (std::size_t unknown = 0; unknown < m_keys.size(); ++unknown)
            m_keys[unknown] = static_cast<std::uint64_t>(eliminatedAt[unknown]) << 32U | unknown;
    }

    void startWith(std::span<const int> unknowns)
    {
        m_list.assign(unknowns.begin(), unknowns.end());
        std::erase(m_list, fixedAtZero);
        std::ranges::sort(m_list, {}, [this](int unknown) { return m_keys[unknown]; });
        m_list.erase(std::unique(m_list.begin(), m_list.end()), m_list.end());
    }

    /// These are in order already.
    void merge(std::span<const int> unknowns)
    {
        m_merged.resize(m_list.size() + unknowns.size());
        const auto comesFirst = [this](int a, int b) { return m_keys[a] < m_keys[b]; };
        m_merged.erase(std::ranges::set_union(m_list, unknowns, m_merged.begin(), comesFirst).out, m_merged.end());
        m_list.swap(m_merged);
    }

    [[nodiscard]] const std::vector<int>& list() const { return m_list; }

private:
    std::vector<std::uint64_t> m_keys;
    std::vector<int> m_list;
    std::vector<int> m_merged;
};

} // namespace

FrontalPlan::FrontalPlan(const ElementMatrices& matrices, int portCount) : ports(portCount)
{
    const ElementArrays elements = matrices.arrays();
    const std::vector<int> depths = layOutFronts(mergeTree(matrices.corners()), elements.count, *this);
    const std::vector<int> eliminatedAt = eliminatingFronts(elements, *this, std::max(matrices.unknowns(), ports));

    // A front's children leave their remainders on one stack, while it makes its own on the other.
    std::array<std::size_t, 2> heights{};
    std::array<std::size_t, 2> tallest{};
    std::vector<int> rows(eliminatedAt.size());
    FrontMembers members(eliminatedAt);
    std::vector<int> everyPort(ports);
    std::iota(everyPort.begin(), everyPort.end(), 0);
    lists.reserve(60 * static_cast<std::size_t>(elements.count));
    for (int index = 0; index < std::ssize(fronts); ++index) {
        Front& front = fronts[index];
        const std::span<const int> mine(children.data() + front.firstChild, front.children);
        std::span<const int> ofElement;
        if (front.element >= 0)
            ofElement = {elements.unknowns + elements.elements[front.element].firstUnknown,
                         static_cast<std::size_t>(elements.elements[front.element].size)};
        members.startWith(index + 1 == std::ssize(fronts) ? std::span<const int>(everyPort) : ofElement);
        for (const int child : mine)
            members.merge(
                std::span(lists).subspan(fronts[child].unknowns, fronts[child].size).subspan(fronts[child].pivots));

        front.unknowns = lists.size();
        for (const int unknown : members.list()) {
            rows[unknown] = front.size++;
            front.pivots += eliminatedAt[unknown] == index ? 1 : 0;
            lists.push_back(unknown);
        }
        front.places = lists.size();
        for (const int unknown : ofElement)
            lists.push_back(unknown == fixedAtZero ? -1 : rows[unknown]);
        const int stack = depths[index] % 2;
        for (const int child : mine) {
            fronts[child].inParent = lists.size();
            for (int k = fronts[child].pivots; k < fronts[child].size; ++k)
                lists.push_back(rows[lists[fronts[child].unknowns + k]]);
            heights[1 - stack] = std::min(heights[1 - stack], fronts[child].remainder);
        }
        const std::size_t left = front.size - front.pivots;
        const std::size_t panel = static_cast<std::size_t>(front.size) * front.pivots;
        front.remainder = std::exchange(heights[stack], heights[stack] + left * (left + 1) / 2);
        front.panel = std::exchange(factorSize, factorSize + panel);
        tallest[stack] = std::max(tallest[stack], heights[stack]);
        largestPanel = std::max(largestPanel, panel);
        largestFront = std::max(largestFront, front.size);
    }
    for (std::size_t index = 0; index < fronts.size(); ++index)
        fronts[index].remainder += depths[index] % 2 * tallest[0];
    remainderSize = tallest[0] + tallest[1];
}

FrontArrays FrontalPlan::arrays() const
{
    return {fronts.data(), static_cast<int>(fronts.size()), children.data(), lists.data()};
}

} // namespace lw
