#include "verify/series_count.hpp"

#include <span>

namespace sure::verify {
namespace {

SeriesArithmetic::Pairs row_times(const std::vector<Series>& row, const std::vector<Series>& column) {
  SeriesArithmetic::Pairs pairs;
  for (size_t i = 0; i < row.size(); ++i) pairs.emplace_back(&row[i], &column[i]);
  return pairs;
}

/// det(Q dp), as the wedge product of the forms sum_i Q_ji dp_i. A form maps each set of variables to a coefficient.
Series wedge_of_rows(const std::vector<Series>& p, const SeriesMatrix& q, Bits accuracy, SeriesArithmetic& arithmetic) {
  const size_t k = p.size();
  SeriesMatrix derivatives(k);
  for (size_t v = 0; v < k; ++v) {
    for (const Series& function : p) derivatives[v].push_back(function.derivative(v));
  }
  std::map<unsigned, Series> form{{0, Series::monomial()}};
  for (const std::vector<Series>& row : q) {
    std::vector<Series> next;
    for (size_t v = 0; v < k; ++v) next.push_back(arithmetic.above(-accuracy, row_times(row, derivatives[v])));
    std::map<unsigned, std::array<SeriesArithmetic::Pairs, 2>> by_parity;
    for (const auto& [set, coefficient] : form) {
      size_t passed = 0;
      for (size_t v = k; v-- > 0;) {
        if ((set >> v & 1) != 0) {
          ++passed;
        } else {
          by_parity[set | 1U << v][passed % 2].emplace_back(&next[v], &coefficient);
        }
      }
    }
    std::map<unsigned, Series> longer;
    for (const auto& [set, pairs] : by_parity) longer[set] = arithmetic.within(accuracy, pairs[0], pairs[1]);
    form = std::move(longer);
  }
  return form.begin()->second;
}

/// Drops the summands with a positive exponent in one of the first variables.
Series nonpositive_part(Series series, size_t variables) {
  std::erase_if(series.summands, [&](const Series::Summand& summand) {
    return std::ranges::any_of(std::span(summand.exponents).first(variables), [](int power) { return power > 0; });
  });
  series.norm = Interval();
  for (const Series::Summand& summand : series.summands) series.norm = series.norm + summand.size;
  return series;
}

/// term / (1 - ratio) on the torus, for |ratio| < 1. What the result is still to be multiplied by is analytic in the
/// variables up to j, and the ratio in those before j. So positive powers of them add nothing to the mean.
Series geometric_sum(Series term, const Series& ratio, size_t j, long floor, SeriesArithmetic& arithmetic) {
  const Series one = Series::monomial();
  const Interval rest = ratio.sup() / (Interval(64, 1) - ratio.sup());
  Series sum = term;
  while (scale_of(term.norm * rest) > -7) {
    term = nonpositive_part(arithmetic.above(floor, {{&term, &ratio}}), j);
    sum = arithmetic.above(floor, {{&sum, &one}, {&term, &one}});
  }
  sum.radius = sum.radius + term.sup() * rest;
  return nonpositive_part(std::move(sum), j + 1);
}

}  // namespace

std::optional<Interval> enclose_count(const std::vector<Series>& functions, const SeriesMatrix& multipliers,
                                      const std::vector<int>& exponents, SeriesArithmetic& arithmetic) {
  const Series one = Series::monomial();
  const Interval unit(64, 1);
  const auto shortfall = [&](size_t j, const std::vector<Series>& column, long floor) {
    const Series power = Series::monomial(exponent_of(j, exponents[j]));
    return arithmetic.above(floor, {{&power, &one}}, row_times(multipliers[j], column));
  };
  std::vector<Series> p;
  Exponents shift{};
  for (size_t j = 0; j < functions.size(); ++j) {
    if (!below(shortfall(j, functions, -24).sup(), unit)) return std::nullopt;
    p.push_back(functions[j].without_radius());
    shift[j] = 1 - exponents[j];
  }
  const Series shifter = Series::monomial(shift);
  Bits accuracy = 32;
  for (int round = 0; round < 8; ++round) {
    const long floor = -20 - 4L * round;
    Series integrand = wedge_of_rows(p, multipliers, accuracy, arithmetic);
    integrand = arithmetic.above(floor, {{&integrand, &shifter}});
    for (size_t j = 0; j < p.size() && below(integrand.radius, unit); ++j) {
      const long finer = floor - std::max(scale_of(integrand.norm), 0L);
      const Series numerator = shortfall(j, p, finer);
      const Series inverse_power = Series::monomial(exponent_of(j, -exponents[j]));
      const Series ratio = arithmetic.above(finer, {{&numerator, &inverse_power}});
      if (!below(ratio.sup(), unit)) return std::nullopt;
      integrand = geometric_sum(std::move(integrand), ratio, j, floor, arithmetic);
    }
    // A radius this small was below 1 all along, so no factor was left out.
    if (below(integrand.radius, Interval(mpq_class(1, 4), 64))) {
      Interval count;
      for (const Series::Summand& summand : integrand.summands) {
        if (summand.exponents == Exponents{}) count = summand.coefficient.re;
      }
      mpfi_increase(count.get(), integrand.radius.high());
      return count;
    }
    accuracy += scale_of(integrand.radius) + 16;
  }
  return std::nullopt;
}

}  // namespace sure::verify
