#include "format/exact_writer.hpp"

#include "format/system_writer.hpp"
#include "number/decimal.hpp"
#include "solve/exact_result.hpp"

namespace sure {
namespace {

std::string json_kronecker(const Kronecker& points) {
  return JsonObject(true)
      .add("form", json_coefficients(points.form))
      .add("minimal", json_coefficients(points.minimal))
      .add("numerators", json_list(points.numerators, json_coefficients, true))
      .finish();
}

std::string json_functional(const Functional& functional) {
  return json_list(functional, [](const DualTerm& term) {
    return JsonObject()
        .add("orders", json_integers(term.orders))
        .add("coefficient", json_coefficients(term.coefficient))
        .finish();
  });
}

std::string json_exact(const Exactness& exactness, bool is_certificate) {
  const AlgebraicRoots& algebra = exactness.answer->algebra();
  const auto factor = [&](const AlgebraicFactor& part) {
    JsonObject fields;
    fields.add("polynomial", json_coefficients(part.polynomial)).add("roots", json_integers(part.roots));
    if (!is_certificate)
      fields.add_count("multiplicity", part.dual_space.size())
          .add("dual_space", json_list(part.dual_space, json_functional));
    return fields.finish();
  };
  const auto location = [&](const AlgebraicRoot& root) {
    const BigFloat tolerance = shifted(BigFloat(1.0), -exactness.separating_bits);
    const double size = std::max(root.box.location.log2_modulus(), 0.0);
    const BigComplex u = enclose(root.box.location, exactness.separating_bits + static_cast<long>(size) + 8).center;
    return json_list(std::array{&u.re, &u.im},
                     [&](const BigFloat* part) { return json_string(to_decimal(*part, tolerance, tolerance).text); });
  };
  JsonObject object(true);
  if (!is_certificate) object.add_flag("proved", true);
  object.add_string("field", algebra.is_gaussian ? "Q(I)" : "Q")
      .add("factors", json_list(algebra.factors, factor, true));
  if (is_certificate) return object.add("locations", json_list(algebra.roots, location, true)).finish();
  if (exactness.univariate) object.add("univariate", json_list(*exactness.univariate, json_coefficients, true));
  return object.add_count("forms_tried", exactness.forms_tried)
      .add_count("wrong_guesses", exactness.wrong_guesses)
      .add_count("precision", static_cast<uint64_t>(exactness.precision))
      .finish();
}

std::string json_signs(const SignTable& table) {
  const auto row = [](const std::vector<Sign>& signs) {
    return json_list(signs, [](Sign sign) { return json_string(name_of(sign)); });
  };
  return JsonObject()
      .add_string("polynomials", write_system(*table.polynomials))
      .add("values", json_list(table.signs, row, true))
      .finish();
}

std::string json_infinity(const InfinityCount& count, bool is_certificate) {
  const auto factor = [](const std::pair<Coefficients, uint64_t>& part) {
    return JsonObject()
        .add("polynomial", json_coefficients(part.first))
        .add_count("multiplicity", part.second)
        .finish();
  };
  JsonObject object(true);
  object.add("chart", json_coefficients(count.points().chart))
      .add("kronecker", json_kronecker(count.points().kronecker));
  if (!is_certificate) object.add("factors", json_list(count.factors(), factor, true));
  return object.finish();
}

/// One text for three languages. The system's own names appear in a comment only, since they may be reserved there.
class AlgebraWriter {
 public:
  explicit AlgebraWriter(AlgebraSystem target) : target_(target) {}

  std::string write(const Result& result) {
    const AlgebraicRoots& algebra = algebra_of(result);
    const auto of_polynomial = [this](const Coefficients& coefficients) { return polynomial(coefficients); };
    std::string names;
    for (const std::string& name : result.system->variables()) names += (names.empty() ? "" : ", ") + name;
    comment("At each root u of minimal, (" + names + ") = numerators / minimal' is a root of the system.");
    comment(result.completeness != Completeness::not_proved ? "There is no other root."
                                                            : "It is not proved that there is no other root.");
    if (target_ == AlgebraSystem::singular)
      text_ += algebra.is_gaussian ? "ring R = (0, I), u, lp;\nminpoly = I^2 + 1;\n" : "ring R = 0, u, lp;\n";
    if (target_ == AlgebraSystem::sage)
      text_ += algebra.is_gaussian ? "K.<I> = QuadraticField(-1)\nR.<u> = K[]\n" : "R.<u> = QQ[]\n";
    assign("list", "form", list(algebra.kronecker.form, to_text));
    assign("poly", "minimal", polynomial(algebra.kronecker.minimal));
    assign("list", "numerators", list(algebra.kronecker.numerators, of_polynomial));
    if (const auto& univariate = result.exact->univariate)
      assign("list", "coordinates", list(*univariate, of_polynomial));

    const auto term = [&](const DualTerm& each) {
      const std::string orders = list(each.orders, [](uint32_t order) { return std::to_string(order); });
      return list(std::array{orders, polynomial(each.coefficient)}, std::identity());
    };
    const auto for_factors = [&](const char* name, auto write_one) {
      assign("list", name, list(algebra.factors, write_one));
    };
    for_factors("factors", [&](const AlgebraicFactor& factor) { return polynomial(factor.polynomial); });
    for_factors("multiplicities",
                [](const AlgebraicFactor& factor) { return std::to_string(factor.dual_space.size()); });
    for_factors("dual_spaces", [&](const AlgebraicFactor& factor) {
      return list(factor.dual_space, [&](const Functional& functional) { return list(functional, term); });
    });
    return std::move(text_);
  }

 private:
  void comment(const std::string& line) {
    text_ += (target_ == AlgebraSystem::singular ? "// " : target_ == AlgebraSystem::gp ? "\\\\ " : "# ") + line + "\n";
  }

  void assign(const std::string& type, const std::string& name, const std::string& value) {
    if (target_ == AlgebraSystem::singular) text_ += type + " ";
    text_ += name + " = " + value + (target_ == AlgebraSystem::sage ? "\n" : ";\n");
  }

  template <class Items, class Write>
  [[nodiscard]] std::string list(const Items& items, Write write_one) const {
    const std::string text = json_list(items, write_one);
    return target_ == AlgebraSystem::singular ? "list(" + text.substr(1, text.size() - 2) + ")" : text;
  }

  /// A long sum would exceed the nesting that GP and Python allow, so they get the coefficients.
  [[nodiscard]] std::string polynomial(const Coefficients& coefficients) const {
    if (target_ == AlgebraSystem::gp) return "Polrev(" + list(coefficients, to_text) + ", 'u)";
    if (target_ == AlgebraSystem::sage) return "R(" + list(coefficients, to_text) + ")";
    std::string sum;
    for (size_t k = coefficients.size(); k-- > 0;) {
      if (coefficients[k].is_zero()) continue;
      sum += (sum.empty() ? "(" : " + (") + to_text(coefficients[k]) + ")*u^" + std::to_string(k);
    }
    return sum.empty() ? "poly(0)" : sum;
  }

  AlgebraSystem target_;
  std::string text_;
};

}  // namespace

std::string json_coefficients(const std::vector<Exact>& coefficients) {
  return json_list(coefficients, [](const Exact& c) { return json_string(to_text(c)); });
}

void add_exact_fields(JsonObject& object, const Result& result, bool is_certificate) {
  if (result.infinity) object.add("infinity", json_infinity(*result.infinity, is_certificate));
  if (!result.exact) return;
  const Exactness& exactness = *result.exact;
  if (exactness.answer) {
    object.add("kronecker", json_kronecker(exactness.answer->algebra().kronecker))
        .add("exact", json_exact(exactness, is_certificate));
    if (exactness.questions) object.add("signs", json_signs(*exactness.questions));
  } else if (!is_certificate) {
    object.add("exact", JsonObject().add_flag("proved", false).add_string("reason", exactness.reason).finish());
  }
}

std::string write_algebra(const Result& result, AlgebraSystem target) { return AlgebraWriter(target).write(result); }

}  // namespace sure
