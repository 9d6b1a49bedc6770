#include "exact/braid_word.hpp"

#include <gmpxx.h>

namespace sure {
namespace {

mpz_class above(const mpz_class& x) { return sgn(x) > 0 ? x : mpz_class(0); }
mpz_class below(const mpz_class& x) { return sgn(x) < 0 ? x : mpz_class(0); }

/// Dynnikov's coordinates. Two words have the same ones exactly when they are the same braid.
std::vector<mpz_class> dynnikov(const BraidWord& word, size_t strands) {
  std::vector<mpz_class> coordinates(2 * strands);
  for (size_t k = 0; k < strands; ++k) coordinates[2 * k + 1] = 1;
  for (const int64_t letter : word) {
    const size_t at = 2 * static_cast<size_t>(std::abs(letter) - 1);
    // The inverse letter is the same map with the signs of both x changed.
    const int sign = letter > 0 ? 1 : -1;
    const mpz_class x1 = sign * coordinates.at(at);
    const mpz_class y1 = coordinates.at(at + 1);
    const mpz_class x2 = sign * coordinates.at(at + 2);
    const mpz_class y2 = coordinates.at(at + 3);
    const mpz_class z = x1 - below(y1) - x2 + above(y2);
    coordinates[at] = sign * (x1 + above(y1) + above(above(y2) - z));
    coordinates[at + 1] = y2 - above(z);
    coordinates[at + 2] = sign * (x2 + below(y2) + below(below(y1) + z));
    coordinates[at + 3] = y1 + above(z);
  }
  return coordinates;
}

}  // namespace

void append(BraidWord& word, const BraidWord& other) {
  for (const int64_t letter : other) {
    if (!word.empty() && word.back() == -letter) {
      word.pop_back();
    } else {
      word.push_back(letter);
    }
  }
}

BraidWord inverse(const BraidWord& word) {
  BraidWord result(word.rbegin(), word.rend());
  for (int64_t& letter : result) letter = -letter;
  return result;
}

bool same_braid(const BraidWord& a, const BraidWord& b, size_t strands) {
  return dynnikov(a, strands) == dynnikov(b, strands);
}

}  // namespace sure
