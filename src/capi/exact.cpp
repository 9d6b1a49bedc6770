#include "capi/handles.hpp"
#include "format/exact_writer.hpp"
#include "solve/exact_result.hpp"
#include "solve/exact_solve.hpp"

using namespace sure;
using namespace sure::capi;

struct sure_coefficients {
  explicit sure_coefficients(const Coefficients& values) {
    for (const Exact& value : values) parts.emplace_back(value.re.get_str(), value.im.get_str());
  }

  std::vector<std::pair<std::string, std::string>> parts;
};

namespace {

const AlgebraicRoots& algebra_in(const sure_result* result) { return algebra_of(SURE_REQUIRED(result).result); }

const Functional& functional_of(const sure_result* result, uint64_t root, uint64_t functional) {
  const AlgebraicRoots& algebra = algebra_in(result);
  return item(algebra.factors[item(algebra.roots, root, "root").factor].dual_space, functional, "functional");
}

const Coefficients& part_of(const sure_result* result, sure_exact_part part, uint64_t index) {
  const AlgebraicRoots& algebra = algebra_in(result);
  const std::optional<std::vector<Coefficients>>& univariate = result->result.exact->univariate;
  switch (part) {
    case SURE_EXACT_FORM:
    case SURE_EXACT_MINIMAL:
      if (index != 0) refuse("the index of this part must be 0");
      return part == SURE_EXACT_FORM ? algebra.kronecker.form : algebra.kronecker.minimal;
    case SURE_EXACT_NUMERATOR:
      return item(algebra.kronecker.numerators, index, "variable");
    case SURE_EXACT_UNIVARIATE:
      if (!univariate) refuse("this result is not from sure_result_with_univariate");
      return item(*univariate, index, "variable");
    case SURE_EXACT_FACTOR:
      return item(algebra.factors, index, "factor").polynomial;
    default:
      refuse("there is no part " + std::to_string(part));
  }
}

}  // namespace

sure_status sure_solve_exactly(const sure_circuit* circuit, const sure_options* options, sure_result** result,
                               sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(solve_exactly(SURE_REQUIRED(circuit).compiled->system(), settings_of(options)));
  });
}

sure_status sure_result_is_exact(const sure_result* result, int32_t* exact, const char** report, sure_error** error) {
  if (report != nullptr) *report = nullptr;
  return give(exact, error, [&] {
    const Exactness* const exactness = SURE_REQUIRED(result).result.exact.get();
    if (report != nullptr) *report = exactness != nullptr ? exactness->reason.c_str() : "it was not asked for";
    return exactness != nullptr && exactness->answer ? 1 : 0;
  });
}

sure_status sure_result_with_univariate(const sure_result* result, const sure_options* options, sure_result** extended,
                                        sure_error** error) {
  return give(extended, error,
              [&] { return new sure_result(with_univariate(SURE_REQUIRED(result).result, settings_of(options))); });
}

sure_status sure_result_with_signs(const sure_result* result, const sure_circuit* polynomials,
                                   const sure_options* options, sure_result** extended, sure_error** error) {
  return give(extended, error, [&] {
    return new sure_result(
        with_signs(SURE_REQUIRED(result).result, SURE_REQUIRED(polynomials).system(), settings_of(options)));
  });
}

sure_status sure_result_sign(const sure_result* result, uint64_t polynomial, uint64_t root, sure_sign* sign,
                             sure_error** error) {
  return give(sign, error, [&] {
    algebra_in(result);
    const std::optional<SignTable>& table = result->result.exact->questions;
    if (!table) refuse("this result is not from sure_result_with_signs");
    constexpr std::array kSigns{SURE_SIGN_ZERO, SURE_SIGN_POSITIVE, SURE_SIGN_NEGATIVE, SURE_SIGN_NOT_ZERO};
    return kSigns[static_cast<size_t>(item(item(table->signs, polynomial, "polynomial"), root, "root"))];
  });
}

sure_status sure_result_exact_part(const sure_result* result, sure_exact_part part, uint64_t index,
                                   sure_coefficients** coefficients, sure_error** error) {
  return give(coefficients, error, [&] { return new sure_coefficients(part_of(result, part, index)); });
}

sure_status sure_result_factor_count(const sure_result* result, uint64_t* factors, sure_error** error) {
  return give(factors, error, [&] { return algebra_in(result).factors.size(); });
}

sure_status sure_result_root_factor(const sure_result* result, uint64_t root, uint64_t* factor, sure_error** error) {
  return give(factor, error, [&] { return item(algebra_in(result).roots, root, "root").factor; });
}

sure_status sure_result_dual_term_count(const sure_result* result, uint64_t root, uint64_t functional, uint64_t* terms,
                                        sure_error** error) {
  return give(terms, error, [&] { return functional_of(result, root, functional).size(); });
}

sure_status sure_result_dual_term(const sure_result* result, uint64_t root, uint64_t functional, uint64_t term,
                                  uint64_t* orders, uint64_t dimension, sure_coefficients** coefficients,
                                  sure_error** error) {
  return give(coefficients, error, [&] {
    const DualTerm& found = item(functional_of(result, root, functional), term, "term");
    check_dimension(dimension, found.orders.size());
    std::copy(found.orders.begin(), found.orders.end(), &SURE_REQUIRED(orders));
    return new sure_coefficients(found.coefficient);
  });
}

sure_status sure_result_to_algebra(const sure_result* result, sure_algebra target, char** text, sure_error** error) {
  return give(text, error, [&] {
    constexpr std::array kTargets{AlgebraSystem::singular, AlgebraSystem::gp, AlgebraSystem::sage};
    if (target < 0 || static_cast<size_t>(target) >= kTargets.size())
      refuse("there is no algebra system " + std::to_string(target));
    return new_string(write_algebra(SURE_REQUIRED(result).result, kTargets[static_cast<size_t>(target)]));
  });
}

sure_status sure_coefficients_count(const sure_coefficients* coefficients, uint64_t* count, sure_error** error) {
  return give(count, error, [&] { return SURE_REQUIRED(coefficients).parts.size(); });
}

sure_status sure_coefficients_strings(const sure_coefficients* coefficients, uint64_t index, const char** re,
                                      const char** im, sure_error** error) {
  return give(re, error, [&] {
    SURE_REQUIRED(im) = nullptr;
    const auto& parts = item(SURE_REQUIRED(coefficients).parts, index, "coefficient");
    *im = parts.second.c_str();
    return parts.first.c_str();
  });
}

void sure_coefficients_free(sure_coefficients* coefficients) { delete coefficients; }
