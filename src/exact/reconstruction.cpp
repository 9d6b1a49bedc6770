#include "exact/reconstruction.hpp"

#include <cmath>

#include "exact/uni_poly.hpp"

namespace sure {
namespace {

/// A random number passes for a fraction about once in 2^this times.
constexpr long kConvincingBits = 24;

/// Recovers fractions from multiples of 2^-bits. They mostly share a denominator, which makes all but a few of them
/// a matter of rounding.
class FractionFinder {
 public:
  FractionFinder(long bits, long lost_bits, ExactWork& work) : bits_(bits), lost_bits_(lost_bits), work_(work) {}

  /// From the top, where the denominators are smallest.
  std::optional<Coefficients> coefficients(const UniPoly& scaled, size_t count) {
    Coefficients found(count);
    for (size_t k = count; k-- > 0;) {
      const Exact value = scaled.coefficient(static_cast<long>(k));
      if (!recover(value.re.get_num(), found[k].re) || !recover(value.im.get_num(), found[k].im)) return std::nullopt;
    }
    return found;
  }

 private:
  bool recover(const mpz_class& scaled, mpq_class& fraction) {
    if (scaled == 0) return true;
    work_.make(static_cast<double>(bits_), std::sqrt(static_cast<double>(bits_)) / 8);
    const mpz_class one = mpz_class(1) << bits_;
    const mpz_class middle = scaled * denominator_;
    const mpz_class error = denominator_ << lost_bits_;
    fraction = mpz_class((middle + one / 2) >> bits_);
    if (abs(middle - (fraction.get_num() << bits_)) > error) fraction = simplest(middle - error, middle + error, one);
    const mpz_class more = fraction.get_den();
    if ((error * more * more << kConvincingBits) > one) return false;
    fraction /= denominator_;
    denominator_ *= more;
    return true;
  }

  static mpq_class simplest(const mpz_class& low, const mpz_class& high, const mpz_class& denominator) {
    fmpq_t from;
    fmpq_t to;
    fmpq_t between;
    for (fmpq* each : {from, to, between}) fmpq_init(each);
    for (const auto& [end, top] : {std::pair{&from[0], &low}, std::pair{&to[0], &high}}) {
      fmpz_set_mpz(fmpq_numref(end), top->get_mpz_t());
      fmpz_set_mpz(fmpq_denref(end), denominator.get_mpz_t());
      fmpq_canonicalise(end);
    }
    fmpq_simplest_between(between, from, to);
    mpq_class fraction;
    fmpz_get_mpz(fraction.get_num_mpz_t(), fmpq_numref(between));
    fmpz_get_mpz(fraction.get_den_mpz_t(), fmpq_denref(between));
    for (fmpq* each : {from, to, between}) fmpq_clear(each);
    return fraction;
  }

  long bits_;
  long lost_bits_;
  ExactWork& work_;
  mpz_class denominator_ = 1;
};

/// Adds up the fractions x / (u - u_k) in fixed point. For a real system a leaf is one real point or a conjugate pair.
class ProductTree {
 public:
  ProductTree(const std::vector<ExactPoint>& points, const ExactPoint& values, long bits, bool is_real, ExactWork& work)
      : bits_(bits), is_real_(is_real), work_(work), levels_(1) {
    const mpq_class tolerance = power_of_two(-3 * bits / 4).re;
    for (size_t k = 0; k < points.size(); ++k) {
      if (is_real && values[k].im < -tolerance) continue;
      UniPoly linear(std::vector{fixed(-values[k]), fixed(1)});
      const bool is_pair = is_real && values[k].im > tolerance;
      leaves_.push_back({&points[k], is_pair ? multiply(2, linear.conjugate(), work) : UniPoly::constant(fixed(1))});
      if (is_pair) linear = product(linear, linear.conjugate());
      levels_[0].push_back(is_real ? linear.real_part() : linear);
    }
    while (levels_.back().size() > 1) {
      const std::vector<UniPoly>& below = levels_.back();
      levels_.push_back(paired(below, [&](size_t k) { return product(below[k], below[k + 1]); }));
    }
  }

  [[nodiscard]] UniPoly minimal() const { return leaves_.empty() ? UniPoly() : levels_.back()[0]; }

  UniPoly numerator(size_t coordinate) {
    std::vector<UniPoly> tops;
    for (const Leaf& leaf : leaves_) {
      const UniPoly top = product(UniPoly::constant(fixed((*leaf.point)[coordinate])), leaf.cofactor);
      tops.push_back(is_real_ ? top.real_part() : top);
    }
    for (const std::vector<UniPoly>& bottoms : levels_)
      tops =
          paired(tops, [&](size_t k) { return product(tops[k], bottoms[k + 1]) + product(tops[k + 1], bottoms[k]); });
    return tops[0];
  }

 private:
  struct Leaf {
    const ExactPoint* point;
    UniPoly cofactor;
  };

  template <class Join>
  static std::vector<UniPoly> paired(const std::vector<UniPoly>& items, Join join) {
    std::vector<UniPoly> joined;
    for (size_t k = 0; k < items.size(); k += 2) joined.push_back(k + 1 < items.size() ? join(k) : items[k]);
    return joined;
  }

  [[nodiscard]] Exact fixed(const Exact& value) const {
    const auto part = [&](const mpq_class& q) { return mpq_class(mpz_class((q.get_num() << bits_) / q.get_den())); };
    return {part(value.re), part(value.im)};
  }

  UniPoly product(const UniPoly& a, const UniPoly& b) {
    UniPoly whole = multiply(a, b, work_);
    whole.drop_bits(bits_);
    return whole;
  }

  long bits_;
  bool is_real_;
  ExactWork& work_;
  std::vector<Leaf> leaves_;
  std::vector<std::vector<UniPoly>> levels_;
};

}  // namespace

std::optional<Kronecker> guess_representation(const std::vector<ExactPoint>& points, const Coefficients& form,
                                              long bits, bool is_real, ExactWork& work) {
  ExactPoint values;
  double lost = 16 + 2 * std::log2(static_cast<double>(points.size() * form.size()));
  double largest = 0;
  for (const ExactPoint& point : points) {
    Exact& value = values.emplace_back();
    for (size_t i = 0; i < form.size(); ++i) {
      value += form[i] * point[i];
      largest = std::max(largest, std::max(point[i].log2_modulus(), 0.0) + std::max(form[i].log2_modulus(), 0.0));
    }
    const double size = value.log2_modulus();
    lost += size > 40 ? size : std::log2(1 + std::exp2(size));
  }
  const auto lost_bits = static_cast<long>(lost + largest);
  if (lost_bits + kConvincingBits >= bits) return std::nullopt;
  work.make(static_cast<double>(points.size()) * static_cast<double>(bits + lost_bits) * 8, 0);

  const FlintScope scope;
  ProductTree tree(points, values, bits, is_real, work);
  if (tree.minimal().degree() != static_cast<long>(points.size())) return std::nullopt;
  FractionFinder finder(bits, lost_bits, work);
  std::optional<Coefficients> minimal = finder.coefficients(tree.minimal(), points.size() + 1);
  if (!minimal) return std::nullopt;
  Kronecker guess{form, *std::move(minimal), {}};
  for (size_t i = 0; i < form.size(); ++i) {
    std::optional<Coefficients> numerator = FractionFinder(finder).coefficients(tree.numerator(i), points.size());
    if (!numerator) return std::nullopt;
    guess.numerators.push_back(*std::move(numerator));
  }
  return guess;
}

}  // namespace sure
