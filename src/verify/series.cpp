#include "verify/series.hpp"

#include <cmath>

#include "base/limits.hpp"
#include "verify/functions.hpp"
#include "verify/roots.hpp"

namespace sure::verify {
namespace {

/// In products of short numbers: a few minutes for each root.
constexpr double kMaxSeriesWork = 3e8;
constexpr size_t kMaxSummands = 1'000'000;
constexpr long kScaleOfZero = -(1L << 40);

long largest_scale(const SeriesArithmetic::Pairs& plus, const SeriesArithmetic::Pairs& minus) {
  long scale = kScaleOfZero;
  for (const auto* pairs : {&plus, &minus}) {
    for (const auto& [a, b] : *pairs) scale = std::max(scale, scale_of(a->norm) + scale_of(b->norm));
  }
  return scale;
}

/// A sum of products of series, at one precision. Every operand is bounded.
class SeriesSum {
 public:
  SeriesSum(long floor, Bits bits, SeriesArithmetic& arithmetic)
      : floor_(floor), bits_(bits), product_(bits), arithmetic_(arithmetic) {}

  void add(const Series& a, const Series& b, bool negative) {
    radius_ = radius_ + a.sup() * b.radius + a.radius * b.norm;
    size_t kept = b.summands.size();
    Interval dropped;
    for (const Series::Summand& x : a.summands) {
      for (; kept > 0 && x.scale + b.summands[kept - 1].scale < floor_; --kept) {
        dropped = dropped + b.summands[kept - 1].size;
      }
      radius_ = radius_ + x.size * dropped;
      arithmetic_.count(kept + 1, bits_);
      for (size_t k = 0; k < kept; ++k) add_product(x, b.summands[k], negative);
      require(coefficients_.size() <= kMaxSummands, "a witness asks for too many terms");
    }
  }

  [[nodiscard]] Series finish() const {
    arithmetic_.count(4 * coefficients_.size(), bits_);
    return Series(coefficients_, radius_, floor_);
  }

 private:
  void add_product(const Series::Summand& x, const Series::Summand& y, bool negative) {
    Exponents exponents = x.exponents;
    for (size_t j = 0; j < kMaxCorank; ++j) exponents[j] += y.exponents[j];
    Rectangle& sum = coefficients_.try_emplace(exponents, bits_).first->second;
    update(sum.re, x.coefficient.re, y.coefficient.re, negative);
    update(sum.re, x.coefficient.im, y.coefficient.im, !negative);
    update(sum.im, x.coefficient.re, y.coefficient.im, negative);
    update(sum.im, x.coefficient.im, y.coefficient.re, negative);
  }

  void update(Interval& sum, const Interval& a, const Interval& b, bool negative) {
    if (a.is_zero() || b.is_zero()) return;
    mpfi_mul(product_.get(), a.get(), b.get());
    if (negative) mpfi_neg(product_.get(), product_.get());
    mpfi_add(sum.get(), sum.get(), product_.get());
  }

  long floor_;
  Bits bits_;
  Interval product_;
  Interval radius_;
  std::map<Exponents, Rectangle> coefficients_;
  SeriesArithmetic& arithmetic_;
};

}  // namespace

long scale_of(const Interval& size) {
  if (!size.is_bounded()) throw Refusal("a witness leads to numbers that are out of range");
  return mpfr_zero_p(size.high()) != 0 ? kScaleOfZero : mpfr_get_exp(size.high());
}

Series::Series(const std::map<Exponents, Rectangle>& coefficients, Interval more, long floor)
    : radius(std::move(more)) {
  for (const auto& [exponents, coefficient] : coefficients) {
    Interval size = coefficient.modulus().upper();
    const long scale = scale_of(size);
    const auto fits = [](int exponent) { return std::abs(exponent) <= kMaxExponent; };
    if (scale < floor || size.is_zero() || !std::all_of(exponents.begin(), exponents.end(), fits)) {
      radius = radius + size;
      continue;
    }
    Rectangle point = coefficient.corner();
    radius = radius + (coefficient - point).modulus();
    norm = norm + size;
    summands.push_back({exponents, std::move(point), std::move(size), scale});
  }
  std::stable_sort(summands.begin(), summands.end(), [](const auto& a, const auto& b) { return a.scale > b.scale; });
}

Series Series::without_radius() const {
  Series polynomial = *this;
  polynomial.radius = Interval();
  return polynomial;
}

Series Series::derivative(size_t variable) const {
  std::map<Exponents, Rectangle> coefficients;
  for (const Summand& summand : summands) {
    Exponents exponents = summand.exponents;
    const Interval factor(summand.coefficient.re.bits() + 32, exponents[variable]--);
    coefficients.emplace(exponents, factor * summand.coefficient);
  }
  return Series(coefficients);
}

void SeriesArithmetic::count(size_t products, Bits bits) {
  team_.poll();
  work_ += static_cast<double>(products) * (1 + std::pow(static_cast<double>(bits) / 512, 1.5));
  if (work_ > kMaxSeriesWork) throw Refusal("a witness asks for too much work");
}

Series SeriesArithmetic::above(long floor, const Pairs& plus, const Pairs& minus) {
  const Bits bits = std::max(largest_scale(plus, minus) - floor, 32L) + 32;
  if (bits > 2 * Bits{kMaxPrecision}) throw Refusal("a witness asks for too high a precision");
  SeriesSum sum(floor, bits, *this);
  for (const auto& [a, b] : plus) sum.add(*a, *b, false);
  for (const auto& [a, b] : minus) sum.add(*a, *b, true);
  return sum.finish();
}

Series SeriesArithmetic::within(Bits accuracy, const Pairs& plus, const Pairs& minus) {
  return above(largest_scale(plus, minus) - accuracy, plus, minus);
}

Series SeriesArithmetic::value_of(Function function, const Series& argument, Bits accuracy) {
  Rectangle center;
  std::map<Exponents, Rectangle> others;
  for (const Series::Summand& summand : argument.summands)
    (summand.exponents == Exponents{} ? center : others[summand.exponents]) = summand.coefficient;
  const Series step(others, argument.radius);
  const long useful = std::min<long>(accuracy, scale_of(step.sup()) - scale_of(step.radius) + 8);
  Taylor series = taylor_series(function, center, step.sup(), 0, accuracy + 32);
  require(series.rest.is_bounded(), "a box may meet a pole or a cut");
  const long floor = scale_of(series.rest) - useful;
  for (size_t order = 2; !others.empty() && scale_of(series.rest) > floor; order += order / 2) {
    require(order < 10'000, "a witness asks for too many terms");
    count(20 * order, accuracy);
    series = taylor_series(function, center, step.sup(), order, accuracy + 32);
    if (series.rest.is_zero()) break;
  }
  const Series one = Series::monomial();
  Series value;
  for (size_t k = series.c.size(); k-- > 0;) {
    const Series coefficient({{Exponents{}, series.c[k]}}, k == 0 ? series.rest : Interval());
    // What is dropped here is still to be multiplied by k steps.
    const Pairs pairs{{&value, &step}, {&coefficient, &one}};
    const long lowest = floor - 4 - static_cast<long>(k) * scale_of(step.sup());
    value = above(std::max(lowest, largest_scale(pairs, {}) - accuracy - 16), pairs);
  }
  return value;
}

std::vector<Series> SeriesArithmetic::evaluate(const Graph& graph, const Terms& outputs,
                                               const std::vector<Series>& inputs, Bits accuracy) {
  std::vector<Series> values(graph.size());
  values[kOne] = Series::monomial();
  const auto times = [&](const Series& a, const Series& b) { return within(accuracy, {{&a, &b}}); };
  const auto sum = [&](const Terms& terms) {
    std::deque<Series> constants;
    Pairs pairs;
    for (const Term& term : terms) {
      constants.emplace_back(std::map<Exponents, Rectangle>{{Exponents{}, Rectangle(term.coefficient, accuracy + 32)}});
      pairs.emplace_back(&constants.back(), &values[term.node]);
    }
    return within(accuracy, pairs);
  };
  const auto product = [&](const Factors& factors) {
    Series total = Series::monomial();
    for (const Factor& factor : factors) {
      Series square = values[factor.node];
      for (uint32_t rest = factor.exponent; rest != 0; rest /= 2) {
        if (rest % 2 != 0) total = times(total, square);
        if (rest > 1) square = times(square, square);
      }
    }
    return total;
  };
  const std::vector<uint32_t> uses = graph.use_counts(outputs);
  for (NodeId id = 1; id < graph.size(); ++id) {
    if (uses[id] == 0) continue;
    const Node& node = graph[id];
    if (node.kind == NodeKind::input) values[id] = inputs.at(node.input);
    if (node.kind == NodeKind::sum) values[id] = sum(node.terms);
    if (node.kind == NodeKind::product) values[id] = product(node.factors);
    if (node.kind == NodeKind::function) values[id] = value_of(node.function, sum(node.terms), accuracy);
  }
  std::vector<Series> results;
  results.reserve(outputs.size());
  for (const Term& output : outputs) results.push_back(sum({output}));
  return results;
}

}  // namespace sure::verify
