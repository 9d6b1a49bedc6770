// Equation i is a polynomial in u_i with chosen roots, where u is an invertible polynomial change of the unknowns.
// Adding multiples of one equation to another then hides that form, and changes neither roots nor multiplicities.
#include "generator.hpp"

#include <algorithm>

namespace planted {
namespace {

struct Factor {
  Gaussian root;
  long multiplicity;
};

std::string unknown(size_t index) { return "x" + std::to_string(index); }

mpq_class draw_fraction(Dice& dice) {
  const mpq_class numerator = dice.between(-12, 12);
  return numerator / dice.among({1, 1, 2, 3, 7});
}

/// Ordinary, huge or tiny, or very near an earlier one or the real axis.
Gaussian draw_root(Dice& dice, const std::vector<Factor>& earlier, bool is_alone) {
  Gaussian root{draw_fraction(dice), dice.one_in(4) ? draw_fraction(dice) : 0};
  if (!earlier.empty() && dice.one_in(4)) {
    const long gap = is_alone ? dice.among({3, 7, 9, 15, 17, 25, 40}) : dice.among({3, 7, 9, 15});
    return earlier.back().root - root * Gaussian{power_of_ten(-gap), 0};
  }
  if (dice.one_in(20)) root.im = power_of_ten(-dice.among({8, 16, 30}));
  if (!dice.one_in(is_alone ? 4 : 8)) return root;
  const long size = is_alone ? dice.among({3, 6, 10, 15, 40, 160, 320}) : dice.among({3, 6, 10, 15});
  return root * Gaussian{power_of_ten(dice.one_in(2) ? size : -size), 0};
}

std::vector<Factor> draw_factors(Dice& dice, long degree, bool is_real, bool is_alone) {
  std::vector<Factor> factors;
  while (degree > 0) {
    Factor factor{draw_root(dice, factors, is_alone), std::min(degree, dice.one_in(8) ? dice.among({2, 2, 3, 4}) : 1)};
    if (is_real && 2 * factor.multiplicity > degree) factor.root.im = 0;
    if (std::ranges::any_of(factors, [&](const Factor& other) { return other.root == factor.root; })) continue;
    factors.push_back(factor);
    degree -= factor.multiplicity;
    if (!is_real || factor.root.im == 0) continue;
    factors.push_back({{factor.root.re, -factor.root.im}, factor.multiplicity});
    degree -= factor.multiplicity;
  }
  return factors;
}

std::string as_product(const std::vector<Factor>& factors, const std::string& u) {
  std::string text = "1";
  for (const Factor& factor : factors)
    text += "*(" + u + " - " + factor.root.text() + ")^" + std::to_string(factor.multiplicity);
  return text;
}

std::string as_sum(const std::vector<Factor>& factors, const std::string& u) {
  std::vector<Gaussian> coefficients{{1, 0}};
  for (const Factor& factor : factors) {
    for (long copy = 0; copy < factor.multiplicity; ++copy) {
      coefficients.insert(coefficients.begin(), Gaussian());
      for (size_t k = 0; k + 1 < coefficients.size(); ++k)
        coefficients[k] = coefficients[k] - factor.root * coefficients[k + 1];
    }
  }
  std::string text = "0";
  for (size_t k = 0; k < coefficients.size(); ++k)
    text += " + " + coefficients[k].text() + "*" + u + "^" + std::to_string(k);
  return text;
}

/// Replaces x_target by x_target + weight x_source^power in these expressions, and moves the roots to match.
void shear(std::vector<std::string>& images, std::vector<Root>& roots, size_t target, size_t source, long weight,
           long power) {
  const std::string name = unknown(target);
  const std::string image =
      "(" + name + " + (" + std::to_string(weight) + ")*" + unknown(source) + "^" + std::to_string(power) + ")";
  for (std::string& text : images) {
    for (size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + image.size()))
      text.replace(at, name.size(), image);
  }
  for (Root& root : roots) {
    Gaussian shift{weight, 0};
    for (long k = 0; k < power; ++k) shift = shift * root.point[source];
    root.point[target] = root.point[target] - shift;
  }
}

std::vector<Root> all_combinations(const std::vector<std::vector<Factor>>& factors) {
  std::vector<Root> roots(1);
  for (const std::vector<Factor>& choices : factors) {
    std::vector<Root> longer;
    for (const Root& root : roots) {
      for (const Factor& factor : choices) {
        longer.push_back({root.point, root.multiplicity * factor.multiplicity});
        longer.back().point.push_back(factor.root);
      }
    }
    roots = std::move(longer);
  }
  return roots;
}

}  // namespace

std::string Gaussian::text() const { return "(" + re.get_str() + (im == 0 ? "" : " + (" + im.get_str() + ")*I") + ")"; }

mpq_class power_of_ten(long exponent) {
  const mpq_class power("1" + std::string(std::abs(exponent), '0'));
  return exponent < 0 ? 1 / power : power;
}

System draw_system(Dice& dice) {
  System system;
  const size_t n = system.unknowns = dice.among({1, 1, 1, 1, 1, 2, 2, 2, 2, 3});
  const bool is_real = !dice.one_in(4);
  std::vector<std::vector<Factor>> factors;
  std::vector<std::string> u;
  for (size_t i = 0; i < n; ++i) {
    const long degree = n == 1 ? dice.between(2, 5) : i == 0 ? dice.between(2, n == 2 ? 3 : 2) : dice.between(1, 2);
    factors.push_back(draw_factors(dice, degree, is_real, n == 1));
    u.push_back(unknown(i));
  }
  system.roots = all_combinations(factors);
  // A square in the change sends paths to infinity.
  const bool is_curved = dice.one_in(12);
  for (size_t k = 0, count = n == 1 ? 0 : dice.between(0, static_cast<long>(n)); k < count; ++k)
    shear(u, system.roots, (k + 1) % n, k, dice.among({-2, -1, 1, 3}), is_curved && k == 0 ? 2 : 1);

  std::vector<std::string> equations;
  for (size_t i = 0; i < n; ++i) {
    equations.push_back("(" + (dice.one_in(2) ? as_sum : as_product)(factors[i], u[i]) + ")");
    if (i == 0 || dice.one_in(2)) continue;
    const std::string weight = dice.one_in(8) ? unknown(i) : std::to_string(dice.between(1, 3));
    equations[0] = "(" + equations[0] + " - " + weight + "*" + equations[i] + ")";
  }
  system.has_line = n == 2 && dice.one_in(100);
  if (system.has_line) {
    for (std::string& equation : equations) equation += "*(x0 - x1 - 1)";
    std::erase_if(system.roots, [](const Root& root) { return root.point[0] - root.point[1] == Gaussian{1, 0}; });
  } else if (n < 3 && dice.one_in(30)) {
    // It keeps the roots with the first value of u_0, and their multiplicities.
    system.has_extra_equation = true;
    equations.push_back(as_product({factors[0][0]}, u[0]));
    system.roots.resize(system.roots.size() / factors[0].size());
  }

  system.text = "variables x0";
  for (size_t i = 1; i < n; ++i) system.text += ", " + unknown(i);
  for (const std::string& equation : equations) {
    const long scale = dice.one_in(10) ? dice.between(-400, 400) : 0;
    system.text += "\n1e" + std::to_string(scale) + "*" + equation;
  }
  return system;
}

}  // namespace planted
