// Systems whose roots are all known exactly. It shares no code with the library.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <random>
#include <string>
#include <vector>

namespace planted {

struct Gaussian {
  mpq_class re;
  mpq_class im;

  friend bool operator==(const Gaussian& a, const Gaussian& b) { return a.re == b.re && a.im == b.im; }
  friend Gaussian operator-(const Gaussian& a, const Gaussian& b) { return {a.re - b.re, a.im - b.im}; }
  friend Gaussian operator*(const Gaussian& a, const Gaussian& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  [[nodiscard]] std::string text() const;
};

mpq_class power_of_ten(long exponent);

/// The same numbers from a seed with every standard library.
class Dice {
 public:
  explicit Dice(uint64_t seed) : engine_(seed) {}

  long between(long low, long high) { return low + static_cast<long>(engine_() % (high - low + 1)); }
  bool one_in(long count) { return between(1, count) == 1; }
  long among(const std::vector<long>& choices) { return choices[engine_() % choices.size()]; }

 private:
  std::mt19937_64 engine_;
};

struct Root {
  std::vector<Gaussian> point;
  uint64_t multiplicity = 1;
};

struct System {
  /// The unknowns are x0, x1 and so on.
  std::string text;
  size_t unknowns = 0;
  /// All the isolated ones.
  std::vector<Root> roots;
  /// Whether a line of roots lies beside them.
  bool has_line = false;
  bool has_extra_equation = false;
};

System draw_system(Dice& dice);

}  // namespace planted
