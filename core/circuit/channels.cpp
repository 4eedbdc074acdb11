#include "circuit/channels.h"

#include "base/error.h"
#include "base/names.h"
#include "base/text.h"

#include <algorithm>

namespace lw {

namespace {

/// Past the last, for a name that is not among them.
std::size_t positionOfNet(std::span<const std::string> nets, std::string_view name)
{
    return static_cast<std::size_t>(std::ranges::find(nets, name) - nets.begin());
}

/// Leaves out a pair with a net that is unknown, or that an earlier pair has.
std::vector<NetPair> pairsAmong(std::span<const std::string> nets, std::span<const NamedPair> names)
{
    std::vector<NetPair> pairs;
    std::vector<bool> taken(nets.size());
    for (const auto& [positive, negative] : names) {
        const std::size_t p = positionOfNet(nets, positive);
        const std::size_t n = positionOfNet(nets, negative);
        if (p == n || std::max(p, n) >= nets.size() || taken[p] || taken[n])
            continue;
        taken[p] = taken[n] = true;
        pairs.push_back({p, n});
    }
    return pairs;
}

bool namesMakePair(const std::string& first, const std::string& second)
{
    const std::string plus = lowerCase(first);
    const std::string minus = lowerCase(second);
    const auto [at, other] = std::ranges::mismatch(plus, minus);
    if (plus.size() != minus.size() || at == plus.end() || !std::equal(at + 1, plus.end(), other + 1))
        return false;
    return (*at == 'p' && (*other == 'n' || *other == 'm')) || (*at == '+' && *other == '-');
}

} // namespace

std::size_t netIndex(std::span<const std::string> nets, std::string_view name, const std::string& field)
{
    if (const std::size_t position = positionOfNet(nets, name); position < nets.size())
        return position;
    std::string list;
    for (const std::string& net : nets)
        list += (list.empty() ? "" : ", ") + net;
    throw InputError(field, translate("core", "\"%1\" is not a signal net. The design has: %2.").arg(name).arg(list));
}

std::vector<NamedPair> pairsByName(std::span<const std::string> nets)
{
    std::vector<NamedPair> pairs;
    for (const std::string& plus : nets) {
        for (const std::string& minus : nets) {
            if (namesMakePair(plus, minus))
                pairs.push_back({plus, minus});
        }
    }
    return pairs;
}

std::vector<NetPair> evidentPairs(const Design& design)
{
    const std::vector<std::string> nets = design.nets();
    std::vector<NamedPair> names = pairsByName(nets);
    if (design.isPair())
        names.insert(names.begin(), {design.drive[0], design.drive[1]});
    return pairsAmong(nets, names);
}

std::vector<NetPair> chosenPairs(const Design& design, const CircuitSetup& setup)
{
    const std::vector<std::string> nets = design.nets();
    std::vector<NetPair> pairs = setup.pairs ? pairsAmong(nets, *setup.pairs) : evidentPairs(design);
    if (pairs.empty() && nets.size() == 2)
        pairs.emplace_back();
    return pairs;
}

Channel chosenAggressor(const Design& design, const CircuitSetup& setup)
{
    const std::vector<std::string> nets = design.nets();
    const std::vector<NetPair> pairs = nets.size() > 2 ? chosenPairs(design, setup) : std::vector<NetPair>();
    for (const std::vector<std::string>& names : {setup.aggressor, design.drive}) {
        if (names.size() == 1 && positionOfNet(nets, names.front()) < nets.size())
            return {positionOfNet(nets, names.front())};
        for (const NetPair& pair : pairs) {
            if (names == std::vector{nets[pair.positive], nets[pair.negative]})
                return {pair.positive, pair.negative};
        }
    }
    return pairs.empty() ? Channel() : Channel{pairs.front().positive, pairs.front().negative};
}

std::vector<Channel> victimsOf(const Channel& aggressor, std::size_t nets, std::span<const NetPair> pairs)
{
    std::vector<Channel> victims;
    for (std::size_t net = 0; net < nets; ++net) {
        const auto pair = std::ranges::find_if(pairs, [&](const NetPair& each) {
            return (each.positive == net || each.negative == net) && !aggressor.uses(each.positive) &&
                   !aggressor.uses(each.negative);
        });
        if (pair == pairs.end() && !aggressor.uses(net))
            victims.push_back({net});
        else if (pair != pairs.end() && pair->positive == net)
            victims.push_back({net, pair->negative});
    }
    return victims;
}

} // namespace lw
