#include "verify/moore.hpp"

namespace sure::verify {
namespace {

constexpr size_t kValueOrder = 6;
constexpr size_t kJacobianOrder = 3;

using Matrix = std::vector<Point>;

Matrix guess_inverse_at(const Equations& equations, const std::vector<Model>& inputs, long s, Bits bits) {
  std::vector<Model> point;
  for (const Model& input : inputs) {
    Rectangle value(bits);
    for (size_t k = input.c.size(); k-- > 0;) value = Interval(bits, s) * value + input.c[k];
    point.emplace_back(value.corner());
  }
  return guess_inverse(equations.evaluate(point, equations.terms.size(), 0, bits), bits);
}

/// A(s), through guesses of the inverse at both ends. Each entry has point coefficients, so it is one function.
std::vector<std::vector<Model>> preconditioner(const Equations& equations, const std::vector<Model>& inputs,
                                               Bits bits) {
  const bool moves = std::any_of(inputs.begin(), inputs.end(), [](const Model& input) { return input.c.size() > 1; });
  const Matrix end = guess_inverse_at(equations, inputs, 1, bits);
  const Matrix start = moves ? guess_inverse_at(equations, inputs, -1, bits) : end;
  const Interval half(mpq_class(1, 2), bits);
  std::vector<std::vector<Model>> matrix(end.size());
  for (size_t i = 0; i < end.size(); ++i) {
    for (size_t k = 0; k < end.size(); ++k) {
      matrix[i].emplace_back((half * (end[i][k] + start[i][k])).corner());
      if (moves) matrix[i][k].c.push_back((half * (end[i][k] - start[i][k])).corner());
    }
  }
  return matrix;
}

Radii plus_product(Radii y, const std::vector<Radii>& z, const Radii& r) {
  for (size_t i = 0; i < y.size(); ++i) {
    for (size_t j = 0; j < y.size(); ++j) y[i] = (y[i] + z[i][j] * r[j]).upper();
  }
  return y;
}

/// Looks for 0 < w < radii with y + Z w < w, and returns y + Z w.
std::optional<Radii> find_contraction(const Radii& y, const std::vector<Radii>& z, const Radii& radii, Bits bits) {
  const Interval growth(mpq_class(257, 256), 64);
  const Interval least(power_of_two(-2 * bits).re, 64);
  Radii image = y;
  for (int round = 0; round < 400; ++round) {
    Radii w;
    for (size_t i = 0; i < y.size(); ++i) {
      w.push_back((image[i] * growth + least * radii[i]).upper());
      if (!below(Interval(), w[i]) || !below(w[i], radii[i])) return std::nullopt;
    }
    image = plus_product(y, z, w);
    if (std::equal(image.begin(), image.end(), w.begin(), below)) return image;
  }
  return std::nullopt;
}

}  // namespace

Matrix guess_inverse(const std::vector<Jet>& jets, Bits bits) {
  const size_t n = jets.size();
  Matrix rows(n, Point(2 * n, Rectangle(bits)));
  for (size_t i = 0; i < n; ++i) {
    for (const auto& [j, derivative] : jets[i].derivatives) rows[i][j] = derivative.c[0].corner();
    rows[i][n + i] = Rectangle(bits, 1);
  }
  for (size_t k = 0; k < n; ++k) {
    for (size_t i = k + 1; i < n; ++i) {
      if (below(rows[k][k].modulus(), rows[i][k].modulus())) rows[k].swap(rows[i]);
    }
    const Rectangle scale = reciprocal(rows[k][k]).corner();
    for (Rectangle& entry : rows[k]) entry = (scale * entry).corner();
    for (size_t i = 0; i < n; ++i) {
      const Rectangle factor = rows[i][k];
      for (size_t j = k; i != k && j < 2 * n; ++j) {
        if (!rows[k][j].is_zero()) rows[i][j] = (rows[i][j] - factor * rows[k][j]).corner();
      }
    }
  }
  for (Point& row : rows) row.erase(row.begin(), row.begin() + static_cast<long>(n));
  return rows;
}

std::optional<Radii> moore_test(const Equations& equations, const std::vector<Model>& inputs, const Radii& radii,
                                Bits bits) {
  const size_t n = equations.terms.size();
  const std::vector<std::vector<Model>> a = preconditioner(equations, inputs, bits);
  const std::vector<Jet> on_curve = equations.evaluate(inputs, 0, kValueOrder, bits);
  std::vector<Model> widened = inputs;
  for (size_t j = 0; j < n; ++j) widened[j].radius = widened[j].radius + radii[j];
  const std::vector<Jet> on_tube = equations.evaluate(widened, n, kJacobianOrder, bits);

  Radii y;
  std::vector<Radii> z(n);
  for (size_t i = 0; i < n; ++i) {
    Model residual;
    std::vector<Model> defect(n);  // row i of A dH - I
    defect[i] = Model(Rectangle(bits, -1));
    for (size_t k = 0; k < n; ++k) {
      residual = std::move(residual) + multiply(a[i][k], on_curve[k].value, kValueOrder + 1);
      for (const auto& [j, derivative] : on_tube[k].derivatives) {
        defect[j] = std::move(defect[j]) + multiply(a[i][k], derivative, kJacobianOrder + 1);
      }
    }
    y.push_back(residual.sup());
    for (const Model& entry : defect) z[i].push_back(entry.sup());
  }
  return find_contraction(y, z, radii, bits);
}

std::vector<Model> newton(const Equations& equations, std::vector<Model> inputs, Bits bits) {
  const size_t n = equations.terms.size();
  // The start is good to 16 bits or so, and each round doubles that.
  for (Bits reached = 16; reached < 2 * bits; reached *= 2) {
    const std::vector<Jet> jets = equations.evaluate(inputs, n, 0, bits);
    const Matrix inverse = guess_inverse(jets, bits);
    for (size_t i = 0; i < n; ++i) {
      for (size_t k = 0; k < n; ++k) inputs[i].c[0] = (inputs[i].c[0] - inverse[i][k] * jets[k].value.c[0]).corner();
    }
  }
  return inputs;
}

}  // namespace sure::verify
