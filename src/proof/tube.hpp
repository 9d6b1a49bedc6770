// A proved step.
#pragma once

#include <array>

#include "number/disc.hpp"

namespace sure {

struct ProofKey;

/// With t = (from + to)/2 + s (to - from)/2 for s in [-1, 1], the polydisc around the curve at s holds exactly one
/// zero of H(., t), which is simple and is the point of the path being followed.
class Tube {
 public:
  struct Coordinate {
    std::array<BigComplex, 4> curve;  ///< coefficients of 1, s, s^2, s^3
    BigFloat radius;
  };

  Tube(const ProofKey& key, BigFloat from, BigFloat to, std::vector<Coordinate> coordinates);

  [[nodiscard]] const BigFloat& from() const { return from_; }
  [[nodiscard]] const BigFloat& to() const { return to_; }
  [[nodiscard]] const std::vector<Coordinate>& coordinates() const { return coordinates_; }
  [[nodiscard]] bool covers(const mpq_class& time) const;

  /// A polydisc that holds the path's point at a time that the tube covers.
  [[nodiscard]] Polydisc enclosure_at(const mpq_class& time) const;

  /// True only if `enclosure` lies inside the tube at that time, so that any zero in it is the path's point.
  [[nodiscard]] bool holds(const mpq_class& time, const Polydisc& enclosure) const;

 private:
  /// Encloses the curve's point at that time.
  [[nodiscard]] Polydisc curve_at(const mpq_class& time) const;

  BigFloat from_;
  BigFloat to_;
  std::vector<Coordinate> coordinates_;
};

}  // namespace sure
