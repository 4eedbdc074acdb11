#include "wave/ties.h"

#include "base/error.h"
#include "base/text.h"
#include "base/units.h"
#include "numerics/disjoint_sets.h"

#include <algorithm>
#include <functional>
#include <limits>
#include <queue>
#include <utility>

namespace lw {
namespace {

class Wirer {
public:
    Wirer(const Section& section, const SectionMesh& grid)
        : m_section(section), m_mesh(grid.mesh), m_pieces(m_mesh.points.size()),
          m_ranks(m_mesh.edges.size(), Rank::Other), m_edgesAt(m_mesh.points.size()),
          m_pointOfConductor(section.conductors.size(), -1)
    {
        m_wiring.nets.assign(m_mesh.points.size(), Wiring::noNet);
        for (const Mesh::Triangle& triangle : m_mesh.triangles) {
            if (const MeshFill& fill = grid.fillOf(triangle); fill.isMetal()) {
                m_pointOfConductor[fill.conductor] = triangle.corners[0];
                for (const int edge : triangle.edges)
                    conduct(edge, section.conductors[fill.conductor].net, Rank::Metal);
            }
        }
        for (int edge = 0; edge < std::ssize(m_mesh.edges); ++edge) {
            for (const int end : m_mesh.edges[edge])
                m_edgesAt[end].push_back(edge);
            if (section.symmetry == Symmetry::Odd && grid.isOnLeftBorder(edge))
                conduct(edge, groundIndex, Rank::Mirror);
        }
    }

    Wiring wire() &&
    {
        for (const ViaPath& via : m_section.vias) {
            const int bottom = nearestGround({via.x, via.bottom});
            const int top = nearestGround({via.x, via.top});
            addTie([&](int point) { return point == bottom; }, [&](int point) { return point == top; });
        }
        requireVias();
        for (int net = groundIndex; net < std::ssize(m_section.nets); ++net)
            bridge(net);
        growGaugeTree();
        return std::move(m_wiring);
    }

private:
    /// The order in which edges join the tree.
    enum class Rank { Mirror, Metal, Tie, Other };
    using PointTest = std::function<bool(int)>;

    void conduct(int edge, int net, Rank rank)
    {
        const auto [a, b] = m_mesh.edges[edge];
        m_wiring.nets[a] = m_wiring.nets[b] = net;
        m_pieces.join(a, b);
        m_ranks[edge] = rank;
    }

    [[nodiscard]] double lengthOf(int edge) const
    {
        return length(m_mesh.points[m_mesh.edges[edge][0]] - m_mesh.points[m_mesh.edges[edge][1]]);
    }

    [[nodiscard]] int nearestGround(Point place) const
    {
        std::pair nearest(std::numeric_limits<double>::infinity(), 0);
        for (int point = 0; point < std::ssize(m_mesh.points); ++point) {
            if (m_wiring.nets[point] == groundIndex)
                nearest = std::min(nearest, {length(m_mesh.points[point] - place), point});
        }
        return nearest.second;
    }

    /// By Dijkstra's shortest way that keeps off other nets, if there is any point to end at.
    bool addTie(const PointTest& isStart, const PointTest& isEnd)
    {
        using Visit = std::pair<double, int>;
        std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
        std::vector<double> distances(m_mesh.points.size(), std::numeric_limits<double>::infinity());
        std::vector<int> arrivals(m_mesh.points.size(), -1);
        int net = groundIndex;
        for (int point = 0; point < std::ssize(m_mesh.points); ++point) {
            if (isStart(point)) {
                queue.emplace(distances[point] = 0, point);
                net = m_wiring.nets[point];
            }
        }
        while (!queue.empty() && !isEnd(queue.top().second)) {
            const auto [distance, point] = queue.top();
            queue.pop();
            for (const int edge : m_edgesAt[point]) {
                const int next = m_mesh.edges[edge][0] + m_mesh.edges[edge][1] - point;
                const bool foreign = m_wiring.nets[next] != net && m_wiring.nets[next] != Wiring::noNet;
                if (const double total = distance + lengthOf(edge) + (foreign ? m_section.far : 0);
                    total < distances[next]) {
                    queue.emplace(distances[next] = total, next);
                    arrivals[next] = edge;
                }
            }
        }
        if (queue.empty())
            return false;
        Tie tie{queue.top().second, queue.top().second};
        for (int edge = arrivals[tie.from]; edge >= 0; edge = arrivals[tie.from]) {
            const bool rising = m_mesh.edges[edge][1] == tie.from;
            tie.steps.push_back({edge, rising});
            tie.from = m_mesh.edges[edge][rising ? 0 : 1];
            m_ranks[edge] = std::min(m_ranks[edge], Rank::Tie);
        }
        m_pieces.join(tie.from, tie.to);
        m_wiring.ties.push_back(std::move(tie));
        return true;
    }

    void requireVias()
    {
        const std::vector<Conductor>& all = m_section.conductors;
        for (std::size_t i = 0; i < all.size(); ++i) {
            for (std::size_t j = 0; j < i; ++j) {
                if (all[i].net != groundIndex || all[j].net != groundIndex || m_pointOfConductor[i] < 0 ||
                    m_pointOfConductor[j] < 0 ||
                    m_pieces.find(m_pointOfConductor[i]) == m_pieces.find(m_pointOfConductor[j]))
                    continue;
                const auto [leftOfI, rightOfI] = std::ranges::minmax(all[i].outline, {}, &Point::x);
                const auto [leftOfJ, rightOfJ] = std::ranges::minmax(all[j].outline, {}, &Point::x);
                const double left = std::max(leftOfI.x, leftOfJ.x);
                const double right = std::min(rightOfI.x, rightOfJ.x);
                if (left < right)
                    throw InputError("vias", translate("core", "A full-wave solution needs the grounds tied, and "
                                                               "nothing ties \"%1\" to \"%2\". Add a row of vias with "
                                                               "x between %3 and %4, clear of the signals.")
                                                 .arg(all[j].label)
                                                 .arg(all[i].label)
                                                 .arg(displayQuantity(left, Quantity::Length))
                                                 .arg(displayQuantity(right, Quantity::Length)));
            }
        }
    }

    void bridge(int net)
    {
        const auto first = static_cast<int>(std::ranges::find(m_wiring.nets, net) - m_wiring.nets.begin());
        const auto isJoined = [&](int point) {
            return m_wiring.nets[point] == net && m_pieces.find(point) == m_pieces.find(first);
        };
        while (addTie(isJoined, [&](int point) { return m_wiring.nets[point] == net && !isJoined(point); }))
            m_wiring.bridged = true;
    }

    /// By Kruskal's method, with the short edges of each rank first.
    void growGaugeTree()
    {
        std::vector<std::pair<std::pair<Rank, double>, int>> order;
        order.reserve(m_mesh.edges.size());
        for (int edge = 0; edge < std::ssize(m_mesh.edges); ++edge)
            order.push_back({{m_ranks[edge], lengthOf(edge)}, edge});
        std::ranges::sort(order);
        DisjointSets reached(m_mesh.points.size());
        m_wiring.inGaugeTree.resize(m_mesh.edges.size());
        for (const auto& [rank, edge] : order)
            m_wiring.inGaugeTree[edge] = reached.join(m_mesh.edges[edge][0], m_mesh.edges[edge][1]);
    }

    const Section& m_section;
    const Mesh& m_mesh;
    Wiring m_wiring;
    DisjointSets m_pieces;
    std::vector<Rank> m_ranks;
    std::vector<std::vector<int>> m_edgesAt;
    std::vector<int> m_pointOfConductor; ///< Negative if other metal hides it.
};

} // namespace

Wiring wiringOf(const Section& section, const SectionMesh& grid)
{
    return Wirer(section, grid).wire();
}

} // namespace lw
