// A spawn keeps a copy of its table, with its own properties laid on each entry's.

#include "rules/spawns.hpp"

#include "base/fail.hpp"
#include "rules/catalogue.hpp"

namespace skulk::rules {
namespace {

constexpr int most_spawns = 100'000;  // of one rule

std::string type_in(const Json& json) {
    if (json.at("type").text().empty()) json.at("type").fail_as_not("a name");
    return json.at("type").text();
}

Table read_table(const Json& json) {
    Table table{json.key};
    for (const Json& each : json.list()) {
        each.allow({"type", "weight", "most", "properties", "description"});
        const Json* most = each.find("most");
        table.entries.push_back({type_in(each), weight_of(each), most != nullptr ? most->whole(0, most_spawns) : none,
                                 properties_of(each)});
    }
    if (!any_of(table.entries, [](const TableEntry& each) { return each.weight > 0; }))
        json.fail(cat("the table ", in_quotes(json.key), " needs an entry with a weight above 0"));
    return table;
}

// Fails if every entry has a "most", and those add up to less than the count.
void require_enough(const SpawnRule& rule) {
    long long most = 0;
    for (const TableEntry& entry : rule.table.entries)
        most += entry.weight == 0 ? 0 : entry.most == none ? most_spawns : entry.most;
    if (most >= rule.count.least) return;
    fail_unmet(cat(R"(a "count" of )", rule.count.least, " is more than the table ", in_quotes(rule.table.name),
                   R"( has, whose "most" add up to )", most),
               rule.place);
}

}  // namespace

Properties merged(const Properties& under, const Properties& over) {
    if (under.empty() || over.empty()) return under + over;
    Json both = parse_json(under, "properties");
    merge_patch(both, parse_json(over, "properties"));
    return json_on_one_line(both);
}

Properties properties_of(const Json& owner, const Properties& under) {
    const Json* own = owner.find("properties");
    return own == nullptr || own->members().empty() ? under : merged(under, json_on_one_line(*own));
}

std::vector<Table> read_tables(const Json& document) {
    std::vector<Table> tables;
    if (const Json* all = document.find("tables")) {
        for (const Json* json : all->sorted_members()) tables.push_back(read_table(*json));
    }
    return tables;
}

SpawnRule read_spawn(const Json& json, const std::vector<Table>& tables, std::vector<std::string_view> more_keys) {
    more_keys.insert(more_keys.end(), {"table", "type", "count", "properties", "description"});
    json.allow(more_keys);
    const Json* table = json.find("table");
    if ((table == nullptr) == (json.find("type") == nullptr))
        json.fail(R"(a spawn needs either a "table" or a "type")");
    SpawnRule rule{table != nullptr ? tables[table->word(names_of(tables), "table")] : Table{"", {{type_in(json)}}}};
    rule.place = json.place();
    if (const Json* count = json.find("count")) rule.count = count->range(0, most_spawns);
    for (TableEntry& entry : rule.table.entries) entry.properties = properties_of(json, entry.properties);
    require_enough(rule);
    return rule;
}

std::vector<SpawnRule> read_spawns(const Json& owner, const std::vector<Table>& tables, bool takes_where) {
    std::vector<SpawnRule> rules;
    const Json* all = owner.find("spawns");
    for (const Json& json : all != nullptr ? all->one_or_many() : std::span<const Json>()) {
        SpawnRule& rule =
            rules.emplace_back(takes_where ? read_spawn(json, tables, {"where"}) : read_spawn(json, tables));
        const Json* where = json.find("where");
        if (where == nullptr) continue;
        where->allow({"has", "lacks"});
        rule.has = names_in(where->find("has"));
        rule.lacks = names_in(where->find("lacks"));
    }
    return rules;
}

}  // namespace skulk::rules
