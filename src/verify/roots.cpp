#include "verify/roots.hpp"

#include <cmath>
#include <numeric>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/random.hpp"
#include "format/system_reader.hpp"
#include "number/constant_budget.hpp"
#include "verify/clusters.hpp"

namespace sure::verify {
namespace {

std::string root_name(const std::string& list, size_t index) { return list + "[" + std::to_string(index) + "]"; }

bool holds_one_root(const System& system, const Box& box, Bits bits) {
  std::vector<Model> center;
  Radii radii;
  for (size_t i = 0; i < box.center.size(); ++i) {
    center.emplace_back(Rectangle(box.center[i], bits));
    radii.emplace_back(box.radius[i], 64);
  }
  return moore_test({system.graph(), system.equations()}, center, radii, bits).has_value();
}

/// The rest follows from the exact numbers, once the count is known. Several roots may be conjugate pairs.
void check_signs(const Box& box, const JsonValue& root, const std::string& name, bool real_system) {
  bool is_real = real_system && box.multiplicity == 1;
  bool misses_reals = false;
  bool all_positive = true;
  bool some_negative = false;
  for (size_t i = 0; i < box.center.size(); ++i) {
    is_real = is_real && box.center[i].is_real();
    misses_reals = misses_reals || abs(box.center[i].im) > box.radius[i];
    all_positive = all_positive && box.center[i].re > box.radius[i];
    some_negative = some_negative || -box.center[i].re > box.radius[i];
  }
  const auto check = [&](const std::string& field, bool yes, bool no) {
    const std::string& claim = root[field].string();
    if (claim != "yes" && claim != "no" && claim != "undecided") root[field].fail("expected yes, no or undecided");
    require(claim == "undecided" || (claim == "yes" ? yes : no),
            name + ": its box does not show that '" + field + "' is '" + claim + "'");
  };
  check("real", is_real, misses_reals);
  if (root.has("positive")) check("positive", is_real && all_positive, misses_reals || some_negative);
}

/// In exact arithmetic. Boxes can meet only if their images under a linear form do, so those are sorted.
void check_disjoint(const std::vector<Box>& boxes, const std::string& list) {
  std::vector<mpq_class> low;
  std::vector<mpq_class> high;
  for (const Box& box : boxes) {
    Random weights(1);
    mpq_class middle;
    mpq_class reach;
    for (size_t i = 0; i < box.center.size(); ++i) {
      const long u = weights.between(1, 1L << 30);
      const long v = weights.between(1, 1L << 30);
      middle += u * box.center[i].re + v * box.center[i].im;
      reach += (u + v) * box.radius[i];
    }
    low.emplace_back(middle - reach);
    high.emplace_back(middle + reach);
  }
  std::vector<size_t> order(boxes.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(), [&](size_t a, size_t b) { return low[a] < low[b]; });
  for (size_t a = 0; a < order.size(); ++a) {
    for (size_t b = a + 1; b < order.size() && low[order[b]] <= high[order[a]]; ++b) {
      require(!meet(boxes[order[a]], boxes[order[b]]),
              root_name(list, order[a]) + " and " + root_name(list, order[b]) + " overlap");
    }
  }
}

}  // namespace

bool meet(const Box& a, const Box& b) {
  for (size_t i = 0; i < a.center.size(); ++i) {
    const mpq_class reach = a.radius[i] + b.radius[i];
    if (squared_modulus(a.center[i] - b.center[i]) > reach * reach) return false;
  }
  return true;
}

System read_stated_system(const JsonValue& field) {
  const std::string& text = field.string();
  try {
    return read_system(text, SystemFormat::plain);
  } catch (const Error& error) {
    field.fail("line " + std::to_string(error.place().line) + ", column " + std::to_string(error.place().column) +
                   ": " + error.what(),
               error.kind());
  }
}

double bits_for_derived(const System& system) {
  // Each term counts as a long line of text, and some more for the size of its coefficient.
  size_t bytes = 0;
  for (NodeId id = 0; id < system.graph().size(); ++id) {
    for (const Term& term : system.graph()[id].terms) bytes += 1024 + term.coefficient.value().bits();
  }
  return ConstantBudget::bits_for_text(bytes);
}

Box Box::read(const JsonValue& root, size_t size) {
  Box box{root["center"].point(size), {}};
  for (const JsonValue& radius : root["radius"].items(size)) box.radius.push_back(radius.rational());
  return box;
}

Bits Box::bits() const {
  double spread = 0;
  for (size_t i = 0; i < center.size(); ++i) {
    if (sgn(radius[i]) > 0) spread = std::max(spread, center[i].log2_modulus() - Exact(radius[i]).log2_modulus());
  }
  return 64 + static_cast<Bits>(std::min<double>(spread, kMaxPrecision));
}

bool Box::contains(const std::vector<Model>& discs, Bits bits) const {
  for (size_t i = 0; i < center.size(); ++i) {
    const Interval reach = (discs[i].c[0] - Rectangle(center[i], bits)).modulus() + discs[i].radius;
    if (!below(reach, Interval(radius[i], 64))) return false;
  }
  return true;
}

bool at_some_precision(Bits first, Team& team, const std::function<bool(Bits)>& check) {
  const Bits last = std::min<Bits>(std::max<Bits>(4 * first, 16384), kMaxPrecision + 128);
  for (Bits bits = first; bits <= last; bits *= 2) {
    team.poll();
    if (check(bits)) return true;
  }
  return false;
}

uint64_t read_multiplicity(const JsonValue& root, const std::string& list, size_t index, bool allows_clusters) {
  const long multiplicity = root["multiplicity"].integer(-(1L << 40), 1L << 40);
  require(multiplicity == 1 || (multiplicity > 1 && allows_clusters && root.has("witness")),
          root_name(list, index) + ": nothing shows a multiplicity other than 1");
  return static_cast<uint64_t>(multiplicity);
}

std::vector<Box> check_roots(const System& system, const std::vector<JsonValue>& roots, const std::string& list,
                             Team& team, bool allows_clusters, bool is_exact) {
  const bool real_system = system.is_real();
  std::vector<Box> boxes;
  for (const JsonValue& root : roots) {
    const std::string name = root_name(list, boxes.size());
    boxes.push_back(Box::read(root, system.variables().size()));
    boxes.back().multiplicity = read_multiplicity(root, list, boxes.size() - 1, allows_clusters);
    if (!is_exact) check_signs(boxes.back(), root, name, real_system);
  }
  check_disjoint(boxes, list);
  team.for_each(boxes.size(), [&](size_t k) {
    if (boxes[k].multiplicity > 1)
      return check_cluster(system, boxes[k], roots[k]["witness"], root_name(list, k), team);
    require(at_some_precision(boxes[k].bits(), team, [&](Bits bits) { return holds_one_root(system, boxes[k], bits); }),
            root_name(list, k) + ": its box could not be shown to hold exactly one root");
  });
  return boxes;
}

}  // namespace sure::verify
