#pragma once

#include <cstddef>
#include <numeric>
#include <vector>

namespace lw {

/// Union-find over the numbers below a count, each of which starts in a set of its own.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count) { std::iota(m_parents.begin(), m_parents.end(), 0); }

    /// The member that stands for its set.
    int find(int member)
    {
        while (m_parents[member] != member)
            member = m_parents[member] = m_parents[m_parents[member]];
        return member;
    }

    /// Whether they were apart. What stood for the set of `b` then stands for both.
    bool join(int a, int b)
    {
        const int first = find(a);
        const int second = find(b);
        m_parents[first] = second;
        return first != second;
    }

private:
    std::vector<int> m_parents;
};

} // namespace lw
