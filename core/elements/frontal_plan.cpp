#include "elements/frontal.h"

#include "numerics/disjoint_sets.h"

#include <Eigen/OrderingMethods>
#include <Eigen/SparseCore>

#include <algorithm>
#include <utility>

namespace lw {
namespace {

/// For each key, a list of numbers. No number is in two lists, and the last to be added comes first.
class LinkedLists {
public:
    static constexpr int end = -1;

    LinkedLists(std::size_t keys, std::size_t numbers) : m_firsts(keys, end), m_nexts(numbers) {}

    void add(int key, int number) { m_nexts[number] = std::exchange(m_firsts[key], number); }
    [[nodiscard]] int first(int key) const { return m_firsts[key]; }
    [[nodiscard]] int after(int number) const { return m_nexts[number]; }

private:
    std::vector<int> m_firsts;
    std::vector<int> m_nexts;
};

/// The mesh's vertices, by approximate minimum degree. `cornersAt` numbers the corners of triangle t from 3t.
std::vector<int> vertexOrder(const std::vector<std::array<int, 3>>& corners, const LinkedLists& cornersAt, int vertices)
{
    Eigen::SparseMatrix<float> graph(vertices, vertices);
    graph.resizeNonZeros(6 * std::ssize(corners) + vertices);
    int* const neighbours = graph.innerIndexPtr();
    std::vector<int> listedFor(vertices, -1);
    int count = 0;
    for (int vertex = 0; vertex < vertices; ++vertex) {
        const int first = count;
        listedFor[vertex] = neighbours[count++] = vertex;
        for (int corner = cornersAt.first(vertex); corner != LinkedLists::end; corner = cornersAt.after(corner)) {
            for (const int other : corners[corner / 3]) {
                if (std::exchange(listedFor[other], vertex) != vertex)
                    neighbours[count++] = other;
            }
        }
        std::sort(neighbours + first, neighbours + count);
        graph.outerIndexPtr()[vertex + 1] = count;
    }
    // AMDOrdering would first add the transpose, which takes as long as the ordering, and the graph is symmetric.
    Eigen::PermutationMatrix<Eigen::Dynamic, Eigen::Dynamic, int> order;
    Eigen::internal::minimum_degree_ordering(graph, order);
    return {order.indices().data(), order.indices().data() + vertices};
}

/// The parent of each node of a tree whose first nodes are the elements, and whose last is the root. Each vertex in
/// turn merges the patches of elements that meet at it.
std::vector<int> assemblyTree(const std::vector<std::array<int, 3>>& corners)
{
    int vertices = 1;
    for (const std::array<int, 3>& triangle : corners)
        vertices = std::max(vertices, 1 + std::ranges::max(triangle));
    LinkedLists cornersAt(vertices, 3 * corners.size());
    for (int corner = 0; corner < 3 * std::ssize(corners); ++corner)
        cornersAt.add(corners[corner / 3][corner % 3], corner);

    std::vector<int> parents(corners.size(), -1);
    DisjointSets patches(corners.size() + vertices);
    std::vector<int> meeting;
    for (const int vertex : vertexOrder(corners, cornersAt, vertices)) {
        meeting.clear();
        for (int corner = cornersAt.first(vertex); corner != LinkedLists::end; corner = cornersAt.after(corner)) {
            if (const int patch = patches.find(corner / 3); std::ranges::count(meeting, patch) == 0)
                meeting.push_back(patch);
        }
        if (meeting.size() < 2)
            continue;
        const int merged = static_cast<int>(parents.size());
        parents.push_back(-1);
        for (const int patch : meeting) {
            parents[patch] = merged;
            patches.join(patch, merged);
        }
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

/// Lists the unknowns of every front. An unknown is in each on the way from its elements up to the first front that
/// holds them all, which eliminates it. Taking the unknowns in that order leaves every list sorted.
class FrontLister {
public:
    FrontLister(const ElementArrays& elements, int unknowns, FrontalPlan& plan)
        : m_elements(elements), m_plan(plan), m_root(static_cast<int>(plan.fronts.size()) - 1),
          m_nodes(plan.fronts.size()), m_leaves(slotCount(elements)), m_slots(unknowns, m_leaves.size()),
          m_tops(unknowns, -1)
    {
        for (int index = 0; index <= m_root; ++index) {
            for (int k = 0; k < plan.fronts[index].children; ++k)
                m_nodes[plan.children[plan.fronts[index].firstChild + k]].parent = index;
        }
        for (int index = 0; index <= m_root; ++index) {
            if (plan.fronts[index].element >= 0)
                addLeaf(index);
        }
    }

    void list()
    {
        LinkedLists pivots(m_nodes.size(), m_tops.size());
        for (int unknown = static_cast<int>(m_tops.size()) - 1; unknown >= m_plan.ports; --unknown) {
            if (m_tops[unknown] >= 0) {
                pivots.add(m_tops[unknown], unknown);
                ++m_plan.fronts[m_tops[unknown]].pivots;
            }
        }
        layOutLists();
        for (int index = 0; index <= m_root; ++index) {
            for (int unknown = pivots.first(index); unknown != LinkedLists::end; unknown = pivots.after(unknown))
                enterUpTo(index, unknown);
        }
        for (int port = 0; port < m_plan.ports; ++port)
            enterUpTo(m_root, port);
    }

private:
    /// A front, and where its lists go on.
    struct Node {
        int parent = -1;
        int row = -1; ///< Of the unknown that entered last.
        int last = fixedAtZero;
        int* unknowns = nullptr;
        int* inParent = nullptr;
        int* places = nullptr;
    };

    /// A slot is a place in the elements' lists of unknowns.
    static std::size_t slotCount(const ElementArrays& elements)
    {
        const std::span all(elements.elements, elements.count);
        return all.empty() ? 0 : all.back().firstUnknown + all.back().size;
    }

    /// Leaves come in the order of the fronts. Where the ways up from two of an unknown's meet, it would count twice.
    void addLeaf(int index)
    {
        Front& leaf = m_plan.fronts[index];
        const ElementSpan& element = m_elements.elements[leaf.element];
        for (int slot = element.firstUnknown; slot < element.firstUnknown + element.size; ++slot) {
            const int unknown = m_elements.unknowns[slot];
            if (unknown == fixedAtZero)
                continue;
            int meeting = index;
            if (const int earlier = m_slots.first(unknown); earlier != LinkedLists::end) {
                for (meeting = m_leaves[earlier]; meeting < index;)
                    meeting = m_nodes[meeting].parent;
                --m_plan.fronts[meeting].size;
            }
            ++leaf.placed;
            m_tops[unknown] = std::max(m_tops[unknown], meeting);
            m_leaves[slot] = index;
            m_slots.add(unknown, slot);
        }
    }

    void layOutLists()
    {
        std::size_t end = 0;
        for (int index = 0; index <= m_root; ++index) {
            Front& front = m_plan.fronts[index];
            front.size = index == m_root ? front.pivots + m_plan.ports : front.size + front.placed;
            if (index != m_root)
                m_plan.fronts[m_nodes[index].parent].size += front.size - front.pivots;
            front.places = std::exchange(end, end + 2 * static_cast<std::size_t>(front.placed));
            front.unknowns = std::exchange(end, end + front.size);
            front.inParent = std::exchange(end, end + front.size - front.pivots);
        }
        m_plan.lists.resize(end);
        for (int index = 0; index <= m_root; ++index) {
            m_nodes[index].unknowns = m_plan.lists.data() + m_plan.fronts[index].unknowns;
            m_nodes[index].inParent = m_plan.lists.data() + m_plan.fronts[index].inParent;
            m_nodes[index].places = m_plan.lists.data() + m_plan.fronts[index].places;
        }
    }

    /// Whether the unknown is new to the front.
    static bool enter(Node& node, int unknown)
    {
        if (std::exchange(node.last, unknown) == unknown)
            return false;
        node.unknowns[++node.row] = unknown;
        return true;
    }

    void enterUpTo(int top, int unknown)
    {
        enter(m_nodes[top], unknown);
        for (int slot = m_slots.first(unknown); slot != LinkedLists::end; slot = m_slots.after(slot)) {
            Node* node = &m_nodes[m_leaves[slot]];
            bool isNew = enter(*node, unknown);
            *node->places++ = slot - m_elements.elements[m_plan.fronts[m_leaves[slot]].element].firstUnknown;
            *node->places++ = node->row;
            while (isNew) {
                Node& parent = m_nodes[node->parent];
                isNew = enter(parent, unknown);
                *node->inParent++ = parent.row;
                node = &parent;
            }
        }
    }

    const ElementArrays& m_elements;
    FrontalPlan& m_plan;
    int m_root;
    std::vector<Node> m_nodes;
    std::vector<int> m_leaves; ///< Each slot's front.
    LinkedLists m_slots;       ///< Of each unknown.
    std::vector<int> m_tops;   ///< The front that eliminates each unknown.
};

} // namespace

FrontalPlan::FrontalPlan(const ElementMatrices& matrices, int portCount) : ports(portCount)
{
    const ElementArrays elements = matrices.arrays();
    const std::vector<int> depths = layOutFronts(assemblyTree(matrices.corners()), elements.count, *this);
    FrontLister(elements, std::max(matrices.unknowns(), ports), *this).list();

    // A front's children leave their Schur complements on one stack, while it makes its own on the other.
    std::array<std::size_t, 2> heights{};
    std::array<std::size_t, 2> tallest{};
    for (std::size_t index = 0; index < fronts.size(); ++index) {
        Front& front = fronts[index];
        const int stack = depths[index] % 2;
        for (const int child : std::span(children.data() + front.firstChild, front.children))
            heights[1 - stack] = std::min(heights[1 - stack], fronts[child].schur);
        const std::size_t left = front.size - front.pivots;
        front.schur = std::exchange(heights[stack], heights[stack] + left * (left + 1) / 2);
        tallest[stack] = std::max(tallest[stack], heights[stack]);
        largestFront = std::max(largestFront, front.size);
    }
    for (std::size_t index = 0; index < fronts.size(); ++index)
        fronts[index].schur += depths[index] % 2 * tallest[0];
    complementsSize = tallest[0] + tallest[1];
}

FrontArrays FrontalPlan::arrays() const
{
    return {fronts.data(), static_cast<int>(fronts.size()), children.data(), lists.data()};
}

} // namespace lw
