#pragma once

#include <list>
#include <memory>
#include <utility>

namespace lw {

/// The last few models that were made, by what each depends on.
template <typename Key, typename Model>
class RecentModels {
public:
    template <typename Make>
    std::shared_ptr<const Model> get(const Key& key, const Make& make)
    {
        for (auto entry = m_entries.begin(); entry != m_entries.end(); ++entry) {
            if (entry->first == key) {
                m_entries.splice(m_entries.begin(), m_entries, entry);
                return entry->second;
            }
        }
        m_entries.emplace_front(key, make());
        ++m_made;
        // Enough for both modes of a pair on two meshes, and a picture.
        if (m_entries.size() > 5)
            m_entries.pop_back();
        return m_entries.front().second;
    }

    [[nodiscard]] int made() const { return m_made; }

private:
    std::list<std::pair<Key, std::shared_ptr<const Model>>> m_entries;
    int m_made = 0;
};

} // namespace lw
