#include "verify/exact.hpp"

#include "exact/algebraic_roots.hpp"
#include "exact/derived_systems.hpp"
#include "exact/integer_ball.hpp"
#include "format/expression.hpp"
#include "format/text.hpp"
#include "number/constant_budget.hpp"

namespace sure::verify {
namespace {

/// Seconds' worth for each claim: several times what the solver allows itself.
constexpr double kWorkOnExactClaim = 3000;

/// Runs a check, and turns its failure into the refusal of this field.
template <class Check>
auto exactly_checked(const std::string& field, Team& team, Check check) {
  ExactWork work(kWorkOnExactClaim, team);
  try {
    return check(work);
  } catch (const Mismatch& mismatch) {
    throw Refusal(field + ": " + mismatch.what());
  } catch (const Error& error) {
    if (error.kind() != ErrorKind::not_proved) throw;
    throw Refusal(field + ": it could not be checked, since " + error.what());
  }
}

Coefficients read_coefficients(const std::vector<JsonValue>& items) {
  Coefficients coefficients;
  for (const JsonValue& item : items) {
    const std::string& text = item.string();
    try {
      // Certificates have their coefficients written out, so none may be far larger than its text.
      const ConstantBudget budget(ConstantBudget::kBitsPerByte * static_cast<double>(text.size()));
      coefficients.push_back(read_constant(text, text));
    } catch (const Error& error) {
      item.fail(error.what(), error.kind());
    }
  }
  return coefficients;
}

Kronecker read_kronecker(const JsonValue& json, size_t n) {
  Kronecker points{read_coefficients(json["form"].items(n)), read_coefficients(json["minimal"].items()), {}};
  for (const JsonValue& numerator : json["numerators"].items(n))
    points.numerators.push_back(read_coefficients(numerator.items()));
  return points;
}

std::vector<ExactDisc> discs_of(const Box& box) {
  std::vector<ExactDisc> discs;
  for (size_t i = 0; i < box.center.size(); ++i) discs.push_back({box.center[i], box.radius[i]});
  return discs;
}

void check_factors(const AlgebraicRoots& known, const JsonValue& exact) {
  require(exact["field"].string() == (known.is_gaussian ? "Q(I)" : "Q"), "exact.field: it is not the system's");
  const std::vector<JsonValue> factors = exact["factors"].items();
  require(factors.size() == known.factors.size(), "exact.factors: there are " + std::to_string(known.factors.size()));
  for (size_t f = 0; f < factors.size(); ++f) {
    std::vector<size_t> roots;
    for (const JsonValue& root : factors[f]["roots"].items())
      roots.push_back(static_cast<size_t>(root.integer(0, 1L << 40)));
    require(read_coefficients(factors[f]["polynomial"].items()) == known.factors[f].polynomial &&
                roots == known.factors[f].roots,
            "exact.factors[" + std::to_string(f) + "]: it is not the irreducible factor of these roots");
  }
}

void check_verdicts(const AlgebraicRoots& known, const std::vector<JsonValue>& roots) {
  for (size_t k = 0; k < roots.size(); ++k) {
    const AlgebraicRoot& root = known.roots[k];
    const std::string name = "roots[" + std::to_string(k) + "]: ";
    const auto multiplicity = static_cast<long>(known.factors[root.factor].dual_space.size());
    require(roots[k]["multiplicity"].integer(-(1L << 40), 1L << 40) == multiplicity,
            name + "its multiplicity is " + std::to_string(multiplicity));
    const auto check = [&](const std::string& field, bool truth) {
      const std::string& claim = roots[k][field].string();
      require(claim == "undecided" || claim == (truth ? "yes" : "no"),
              name + in_quotes(field) + " is not " + in_quotes(claim));
    };
    check("real", root.is_real);
    if (roots[k].has("positive")) check("positive", root.is_positive);
  }
}

void check_stated_signs(const AlgebraicRoots& known, const System& system, const JsonValue& json, Team& team) {
  const System polynomials = read_stated_system(json["polynomials"]);
  require(polynomials.variables() == system.variables() && polynomials.parameters().empty(),
          "signs.polynomials: their variables are not those of the system");
  const auto signs =
      exactly_checked("signs", team, [&](ExactWork& work) { return signs_at(known, polynomials, work); });
  const std::vector<JsonValue> rows = json["values"].items(signs.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    const std::vector<JsonValue> claims = rows[i].items(known.roots.size());
    for (size_t k = 0; k < claims.size(); ++k) {
      require(
          claims[k].string() == name_of(signs[i][k]),
          "signs.values[" + std::to_string(i) + "][" + std::to_string(k) + "]: it is '" + name_of(signs[i][k]) + "'");
    }
  }
}

}  // namespace

System read_square_system(const System& system, const JsonValue& square) {
  EquationWeights weights;
  for (const JsonValue& row : square["weights"].items(system.variables().size()))
    weights.push_back(read_coefficients(row.items(system.equations().size())));
  return combined(system, weights);
}

std::string check_exact(const System& system, const System& square, const JsonValue& certificate,
                        const std::vector<Box>& boxes, Team& team) {
  const Kronecker points = read_kronecker(certificate["kronecker"], system.variables().size());
  const std::vector<JsonValue> locations = certificate["exact"]["locations"].items(boxes.size());
  std::vector<CountedBox> counted_boxes;
  for (size_t k = 0; k < boxes.size(); ++k)
    counted_boxes.push_back({discs_of(boxes[k]), boxes[k].multiplicity, locations[k].complex()});
  const AlgebraicRoots known = exactly_checked("kronecker", team, [&](ExactWork& work) {
    return identify_roots(system, square, points, std::move(counted_boxes), work);
  });
  check_factors(known, certificate["exact"]);
  check_verdicts(known, certificate["roots"].items());
  if (!certificate.has("signs")) return "each box holds one point of the exact representation";
  check_stated_signs(known, system, certificate["signs"], team);
  return "each box holds one point of the exact representation, with the stated signs";
}

void check_infinity(const System& system, const JsonValue& infinity, uint64_t finite_roots, Team& team) {
  const size_t n = system.variables().size();
  require(n > 0 && n == system.equations().size(), "infinity: it needs as many equations as variables");
  const PointsAtInfinity points{read_coefficients(infinity["chart"].items(n - 1)),
                                read_kronecker(infinity["kronecker"], n)};
  exactly_checked("infinity", team,
                  [&](ExactWork& work) { return count_at_infinity(system, points, finite_roots, work); });
}

std::vector<Box> select_roots(const System& system, const JsonValue& certificate, const std::vector<Box>& of_square,
                              Team& team) {
  const std::vector<JsonValue> roots = certificate["roots"].items();
  const bool is_complete = certificate["complete"].boolean();
  std::vector<Box> selected;
  exactly_checked("complete", team, [&](ExactWork& work) {
    for (size_t k = 0; k < of_square.size(); ++k) {
      const Box& box = of_square[k];
      const Box next = selected.size() < roots.size() ? Box::read(roots[selected.size()], box.center.size()) : Box{};
      if (next.center == box.center && next.radius == box.radius) {
        selected.push_back(box);
      } else if (is_complete && !has_no_root_in(system, discs_of(box), work)) {
        throw Mismatch("square.roots[" + std::to_string(k) + "] is not listed, and may satisfy all the equations");
      }
    }
  });
  require(selected.size() == roots.size(),
          "roots[" + std::to_string(selected.size()) + "]: it is not the next of square.roots");
  return selected;
}

}  // namespace sure::verify
