#pragma once

// Internal to core/formats: it exposes the JSON library.

#include "base/error.h"
#include "base/text.h"
#include "formats/json.h"

#include <string>
#include <vector>

namespace lw {

/// One object of a design file, which knows its own place for messages. Every function throws InputError.
class FileObject {
public:
    FileObject(const Json& json, std::string field, const std::vector<std::string>& keys)
        : m_json(&json), m_field(std::move(field))
    {
        checkKeys(json, keys, m_field);
    }

    [[nodiscard]] bool has(const std::string& key) const { return m_json->contains(key); }
    [[nodiscard]] std::string field(const std::string& key) const { return childField(m_field, key); }
    [[nodiscard]] const Json& member(const std::string& key) const { return requiredMember(*m_json, key, m_field); }
    [[nodiscard]] std::string text(const std::string& key) const { return jsonText(member(key), field(key)); }
    [[nodiscard]] bool flag(const std::string& key) const { return jsonFlag(member(key), field(key)); }

    [[nodiscard]] double value(const std::string& key, Quantity quantity) const
    {
        return jsonQuantity(member(key), quantity, field(key));
    }

    [[nodiscard]] int integer(const std::string& key, int lowest, int highest) const
    {
        return jsonInteger(member(key), lowest, highest, field(key));
    }

    [[nodiscard]] FileObject child(const std::string& key, const std::vector<std::string>& keys) const
    {
        return {member(key), field(key), keys};
    }

    [[nodiscard]] std::vector<FileObject> children(const std::string& key, const std::vector<std::string>& keys) const
    {
        constexpr std::size_t moreThanAnyDesignHas = 250;
        return list(member(key), field(key), keys, moreThanAnyDesignHas);
    }

    static std::vector<FileObject> list(const Json& json, const std::string& field,
                                        const std::vector<std::string>& keys, std::size_t most)
    {
        if (jsonList(json, field).size() > most)
            throw InputError(
                field, translate("core", "This list may have at most %1 entries.").arg(static_cast<double>(most)));
        std::vector<FileObject> objects;
        for (const Json& entry : json)
            objects.emplace_back(entry, childField(field, std::to_string(objects.size())), keys);
        return objects;
    }

private:
    const Json* m_json;
    std::string m_field;
};

} // namespace lw
