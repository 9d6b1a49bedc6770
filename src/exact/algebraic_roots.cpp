#include "exact/algebraic_roots.hpp"

#include <array>

#include "base/limits.hpp"
#include "exact/integer_ball.hpp"

namespace sure {
namespace {

constexpr int kMostNewtonSteps = 40;

/// Multiplies all by one number that makes them integers.
std::vector<Coefficients> without_denominators(std::vector<Coefficients> polynomials, ExactWork& work) {
  mpz_class common = 1;
  double count = 0;
  for (const Coefficients& polynomial : polynomials) count += static_cast<double>(polynomial.size());
  for (const Coefficients& polynomial : polynomials) {
    for (const Exact& c : polynomial) {
      for (const mpq_class* part : {&c.re, &c.im}) {
        if (mpz_divisible_p(common.get_mpz_t(), part->get_den_mpz_t()) != 0) continue;
        common = lcm(common, part->get_den());
        work.make(count * static_cast<double>(mpz_sizeinbase(common.get_mpz_t(), 2)) / 4, 0);
      }
    }
  }
  for (Coefficients& polynomial : polynomials) {
    for (Exact& c : polynomial) {
      for (mpq_class* part : {&c.re, &c.im}) *part = mpz_class(common / part->get_den() * part->get_num());
    }
  }
  return polynomials;
}

/// Encloses the points of a representation, as tightly as asked.
class PointEncloser {
 public:
  /// Hears of the powers of a ball that holds a root of Q, and of its point, which is inside the box.
  using Judge = std::function<bool(const BallArithmetic&, const IntegerBalls& powers, const IntegerBalls& point)>;

  PointEncloser(const Kronecker& points, ExactWork& work) : degree_(points.degree()), work_(work) {
    std::vector<Coefficients> all = points.numerators;
    all.push_back(points.minimal);
    numerators_ = without_denominators(std::move(all), work);
    minimal_ = std::move(numerators_.back());
    numerators_.pop_back();
    for (size_t k = 1; k <= degree_; ++k)
      derivative_.emplace_back(minimal_[k].re * static_cast<unsigned long>(k),
                               minimal_[k].im * static_cast<unsigned long>(k));
  }

  /// Raises the precision until the judge is satisfied.
  void enclose(const CountedBox& box, size_t index, const Judge& is_enough) const {
    Exact location = box.location;
    const std::string failure = "none of its points was found in the box of roots[" + std::to_string(index) + "]";
    for (long bits = 128 + 2 * static_cast<long>(degree_); bits <= static_cast<long>(kMaxConstantBits);
         bits += bits / 2) {
      const BallArithmetic fine(bits, work_);
      const std::optional<IntegerBall> root = root_near(location, fine, failure);
      if (!root) continue;
      // The bits that cancellation has cost the root will be lost once more, and need not be carried both times.
      const auto lost = static_cast<long>(mpz_sizeinbase(root->radius.get_mpz_t(), 2));
      const BallArithmetic arithmetic(std::min(bits, std::max(bits - lost, lost + 128)), work_);
      const IntegerBalls powers = arithmetic.powers(arithmetic.enclose(fine.disc(*root)), degree_);
      const IntegerBall slope = arithmetic.combine(derivative_, powers);
      if (!slope.excludes_zero()) continue;
      IntegerBalls point;
      for (size_t i = 0; i < numerators_.size() && point.size() == i; ++i) {
        IntegerBall coordinate = arithmetic.divide(arithmetic.combine(numerators_[i], powers), slope);
        if (arithmetic.is_outside(coordinate, box.discs[i])) throw Mismatch(failure);
        if (arithmetic.is_inside(coordinate, box.discs[i])) point.push_back(std::move(coordinate));
      }
      if (point.size() == numerators_.size() && is_enough(arithmetic, powers, point)) return;
    }
    throw Mismatch(failure);
  }

 private:
  /// Q'/Q is the sum of 1/(u - root), so some root is within deg Q |Q/Q'| of any u. Empty if the bits are too few.
  std::optional<IntegerBall> root_near(Exact& location, const BallArithmetic& arithmetic,
                                       const std::string& failure) const {
    IntegerBall u = arithmetic.enclose({location, 0});
    u.radius = 0;
    for (int steps = 0; steps < kMostNewtonSteps; ++steps) {
      const IntegerBalls powers = arithmetic.powers(u, degree_);
      const IntegerBall slope = arithmetic.combine(derivative_, powers);
      if (slope.lower() <= slope.radius << 16) return std::nullopt;
      const IntegerBall step = arithmetic.divide(arithmetic.combine(minimal_, powers), slope);
      if (step.lower() <= step.radius << 4)
        return IntegerBall{u.re, u.im, step.upper() * static_cast<unsigned long>(degree_)};
      u.re -= step.re;
      u.im -= step.im;
      location = arithmetic.disc(u).center;
    }
    throw Mismatch(failure);
  }

  size_t degree_;
  ExactWork& work_;
  Coefficients minimal_;
  Coefficients derivative_;
  std::vector<Coefficients> numerators_;
};

/// An exception on a worker would stop the team for good, and after a wrong guess it is still needed.
void for_each_root(size_t count, ExactWork& work, const std::function<void(size_t)>& check) {
  std::vector<std::string> failures(count);
  std::atomic<size_t> failed = count;
  work.team().for_each(count, [&](size_t k) {
    try {
      if (k < failed) check(k);
    } catch (const Mismatch& mismatch) {
      failures[k] = mismatch.what();
      failed = k;
    }
  });
  for (const std::string& failure : failures) {
    if (!failure.empty()) throw Mismatch(failure);
  }
}

System coordinates_of(const System& system) {
  Graph graph;
  const Terms inputs = graph.inputs(0, system.input_count());
  return {graph, inputs, system.variables()};
}

/// Finds the factor of each root, and whether it is real and positive.
void place_roots(AlgebraicRoots& known, const std::vector<Coefficients>& factors, const System& system,
                 ExactWork& work) {
  std::vector<Coefficients> integral;
  std::vector<bool> is_symmetric;
  for (const Coefficients& factor : factors) {
    integral.push_back(without_denominators({factor}, work)[0]);
    is_symmetric.push_back(is_self_conjugate(known.kronecker, factor, work));
  }
  const auto zeros = vanishing(known.kronecker, factors, coordinates_of(system), work);
  const PointEncloser encloser(known.kronecker, work);
  for_each_root(known.roots.size(), work, [&](size_t k) {
    AlgebraicRoot& root = known.roots[k];
    encloser.enclose(
        root.box, k, [&](const BallArithmetic& arithmetic, const IntegerBalls& powers, const IntegerBalls& point) {
          size_t candidates = 0;
          for (size_t f = 0; f < factors.size(); ++f) {
            const bool is_only_one_left = f + 1 == factors.size() && candidates == 0;
            if (!is_only_one_left && arithmetic.combine(integral[f], powers).excludes_zero()) continue;
            root.factor = f;
            ++candidates;
          }
          if (candidates != 1) return false;
          bool holds_conjugate = is_symmetric[root.factor];
          bool is_right_of_zero = true;
          bool is_not_positive = false;
          for (size_t i = 0; i < point.size(); ++i) {
            const IntegerBall& x = point[i];
            if (abs(x.im) > x.radius) return true;
            holds_conjugate = holds_conjugate && arithmetic.is_inside({x.re, -x.im, x.radius}, root.box.discs[i]);
            is_right_of_zero = is_right_of_zero && x.re > x.radius;
            is_not_positive = is_not_positive || zeros[i][root.factor] == Vanishing::everywhere || -x.re > x.radius;
          }
          if (!holds_conjugate || !(is_right_of_zero || is_not_positive)) return false;
          root.is_real = true;
          root.is_positive = is_right_of_zero;
          return true;
        });
  });
}

IntegerBalls conjugate(IntegerBalls point) {
  for (IntegerBall& ball : point) ball.im = -ball.im;
  return point;
}

bool has_real_coefficients(const System& polynomials, size_t index) {
  if (const std::optional<Polynomial>& expansion = polynomials.expansions()[index])
    return std::ranges::all_of(*expansion, [](const auto& term) { return term.second.is_real(); });
  const Term& equation = polynomials.equations()[index];
  const std::vector<uint32_t> uses = polynomials.graph().use_counts({equation});
  for (NodeId id = 0; id < uses.size(); ++id) {
    for (const Term& term : polynomials.graph()[id].terms) {
      if (uses[id] != 0 && !term.coefficient.is_real()) return false;
    }
  }
  return equation.coefficient.is_real();
}

}  // namespace

// As many disjoint boxes as points each hold a point, so each holds exactly one.
AlgebraicRoots identify_roots(const System& system, const System& square, Kronecker kronecker,
                              std::vector<CountedBox> boxes, ExactWork& work) {
  if (kronecker.minimal.size() != boxes.size() + 1) throw Mismatch("its degree is not the number of boxes");
  const std::vector<Coefficients> factors = check_representation(kronecker, system, work);
  const bool gaussian = is_gaussian(kronecker, system);
  AlgebraicRoots known{std::move(kronecker), gaussian, {}, {}};
  for (CountedBox& box : boxes) known.roots.push_back({std::move(box)});
  place_roots(known, factors, system, work);

  std::map<size_t, size_t> place;
  for (size_t k = 0; k < known.roots.size(); ++k) {
    AlgebraicRoot& root = known.roots[k];
    const auto [entry, is_new] = place.try_emplace(root.factor, place.size());
    if (is_new) known.factors.push_back({factors[root.factor], {}, {}});
    root.factor = entry->second;
    known.factors[root.factor].roots.push_back(k);
  }
  for (AlgebraicFactor& factor : known.factors) {
    // A point's multiplicity is at most its box's count, so a basis of that size is whole.
    const uint64_t count = known.roots[factor.roots[0]].box.count;
    factor.dual_space = dual_space(square, known.kronecker, factor.polynomial, count, work);
    for (const size_t k : factor.roots) {
      if (known.roots[k].box.count != count || factor.dual_space.size() != count)
        throw Mismatch("the roots in the box of roots[" + std::to_string(k) + "] do not coincide");
    }
    if (&square != &system) factor.dual_space = dual_space(system, known.kronecker, factor.polynomial, count, work);
  }
  return known;
}

const char* name_of(Sign sign) {
  constexpr std::array kNames{"zero", "positive", "negative", "not zero"};
  return kNames[static_cast<size_t>(sign)];
}

std::vector<std::vector<Sign>> signs_at(const AlgebraicRoots& known, const System& polynomials, ExactWork& work) {
  std::vector<Coefficients> factors;
  factors.reserve(known.factors.size());
  for (const AlgebraicFactor& factor : known.factors) factors.push_back(factor.polynomial);
  const auto zeros = vanishing(known.kronecker, factors, polynomials, work);
  std::vector<bool> is_real;
  for (size_t i = 0; i < zeros.size(); ++i) is_real.push_back(has_real_coefficients(polynomials, i));

  std::vector<std::vector<Sign>> signs(zeros.size(), std::vector(known.roots.size(), Sign::not_zero));
  const PointEncloser encloser(known.kronecker, work);
  for_each_root(known.roots.size(), work, [&](size_t k) {
    const AlgebraicRoot& root = known.roots[k];
    std::vector<size_t> open;
    for (size_t i = 0; i < signs.size(); ++i) {
      if (zeros[i][root.factor] == Vanishing::everywhere) {
        signs[i][k] = Sign::zero;
      } else if (zeros[i][root.factor] == Vanishing::half || (root.is_real && is_real[i])) {
        open.push_back(i);
      }
    }
    const auto decides = [&](const BallArithmetic& arithmetic, const IntegerBalls&, const IntegerBalls& point) {
      const IntegerBalls values = arithmetic.evaluate(polynomials, point);
      const IntegerBalls mirrored = root.is_real ? IntegerBalls() : arithmetic.evaluate(polynomials, conjugate(point));
      std::erase_if(open, [&](size_t i) {
        if (root.is_real) {
          signs[i][k] = sgn(values[i].re) > 0 ? Sign::positive : Sign::negative;
          return abs(values[i].re) > values[i].radius;
        }
        // It vanishes at exactly one of the point and its conjugate.
        signs[i][k] = mirrored[i].excludes_zero() ? Sign::zero : Sign::not_zero;
        return mirrored[i].excludes_zero() || values[i].excludes_zero();
      });
      return open.empty();
    };
    // The box itself is usually enough.
    const BallArithmetic rough(128, work);
    IntegerBalls box;
    for (const ExactDisc& disc : root.box.discs) box.push_back(rough.enclose(disc));
    if (!open.empty() && !decides(rough, {}, box)) encloser.enclose(root.box, k, decides);
  });
  return signs;
}

}  // namespace sure
