#include "import/s_expression.h"

#include "base/error.h"
#include "base/input_limits.h"
#include "base/text.h"
#include "import/stated_stack.h"

#include <algorithm>

namespace lw {
namespace {

class SExpressionParser {
public:
    explicit SExpressionParser(std::span<const std::string_view> kept) : m_kept(kept) {}

    void feed(std::string_view piece)
    {
        for (const char letter : piece) {
            if (m_state == State::Finished)
                return;
            take(letter);
        }
    }

    [[nodiscard]] bool isFinished() const { return m_state == State::Finished; }
    [[nodiscard]] SExpression& root() { return m_root; }

private:
    enum class State { LineStart, Between, Word, Quoted, Escaped, Comment, Finished };

    void take(char letter)
    {
        switch (m_state) {
        case State::Escaped:
            m_state = State::Quoted;
            return keep(letter == 'n' ? ' ' : letter);
        case State::Quoted:
            if (letter == '"')
                return endWord();
            if (letter == '\\')
                m_state = State::Escaped;
            else
                keep(letter);
            return;
        case State::Comment:
            if (letter == '\n')
                m_state = State::LineStart;
            return;
        default:
            return takeUnquoted(letter);
        }
    }

    void takeUnquoted(char letter)
    {
        const bool separates = static_cast<unsigned char>(letter) <= ' ' || letter == '(' || letter == ')';
        if (m_state == State::Word) {
            if (!separates) // Old boards have bare words with a quotation mark inside, such as 3.5".
                return keep(letter);
            endWord();
        }
        if (letter == '(')
            return openList();
        if (letter == ')')
            return closeList();
        if (letter == '\n') {
            m_state = State::LineStart;
        } else if (letter == '"') {
            m_state = State::Quoted;
        } else if (letter == '#' && m_state == State::LineStart) {
            m_state = State::Comment;
        } else if (!separates) {
            m_state = State::Word;
            keep(letter);
        }
    }

    void keep(char letter)
    {
        if (m_skipping == 0) {
            charge(1);
            m_word += letter;
        }
    }

    void endWord()
    {
        m_state = State::Between;
        if (m_skipping > 0)
            return;
        if (!m_open.empty() && !m_awaitsName) {
            charge(sizeof(SExpression));
            m_open.back()->items.push_back({.word = m_word});
        } else if (m_open.size() == 2 && std::ranges::find(m_kept, m_word) == m_kept.end()) {
            m_open.pop_back();
            m_root.items.pop_back();
            m_keptBytes -= sizeof(SExpression) + m_word.size();
            m_skipping = 1;
        } else if (!m_open.empty()) {
            m_open.back()->word = m_word;
        }
        m_awaitsName = false;
        m_word.clear();
    }

    void openList()
    {
        m_state = State::Between;
        if (static_cast<int>(m_open.size()) + m_skipping >= limits::nesting)
            refuseDeepNesting();
        if (m_skipping > 0) {
            ++m_skipping;
            return;
        }
        charge(sizeof(SExpression));
        m_open.push_back(m_open.empty() ? &m_root : &m_open.back()->items.emplace_back());
        m_open.back()->isList = true;
        m_awaitsName = true;
    }

    void closeList()
    {
        m_awaitsName = false;
        if (m_skipping > 0)
            --m_skipping;
        else if (!m_open.empty())
            m_open.pop_back();
        m_state = m_open.empty() ? State::Finished : State::Between;
    }

    void charge(std::size_t bytes)
    {
        constexpr std::size_t mostMebibytes = 32;
        m_keptBytes += bytes;
        if (m_keptBytes > mostMebibytes << 20U)
            throw InputError("",
                             translate("core", "The stack-up's part of the file is larger than the limit of %1 MiB.")
                                 .arg(static_cast<double>(mostMebibytes)));
    }

    std::span<const std::string_view> m_kept;
    State m_state = State::LineStart;
    SExpression m_root;
    std::vector<SExpression*> m_open;
    int m_skipping = 0; ///< The depth inside a list that is not kept.
    bool m_awaitsName = false;
    std::string m_word;
    std::size_t m_keptBytes = 0;
};

} // namespace

const SExpression* SExpression::list(std::string_view name) const
{
    const auto found =
        std::ranges::find_if(items, [&](const SExpression& item) { return item.isList && item.word == name; });
    return found == items.end() ? nullptr : &*found;
}

std::string SExpression::wordAt(std::size_t index) const
{
    return index < items.size() && !items[index].isList ? items[index].word : std::string();
}

SExpression parseSExpression(FilePieces& file, std::span<const std::string_view> kept)
{
    SExpressionParser parser(kept);
    while (!parser.isFinished()) {
        const std::string_view piece = file.next();
        if (piece.empty())
            refuseTruncated();
        parser.feed(piece);
    }
    return std::move(parser.root());
}

} // namespace lw
