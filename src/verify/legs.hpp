// The fibres of a certificate, the legs between them, and the routes along the legs.
#pragma once

#include "exact/braid_word.hpp"
#include "exact/permutation_group.hpp"
#include "homotopy/legs.hpp"
#include "verify/roots.hpp"

namespace sure::verify {

/// What a checked route does.
struct Journey {
  std::vector<ExactPoint> vertices;
  bool is_straight = true;
  size_t last_fibre = 0;
  /// From the roots of the first fibre to those of the last.
  Permutation ends;
  BraidWord braid;
};

class Network {
 public:
  struct Fibre {
    ExactPoint at;
    System system;
    std::vector<Box> boxes;
    bool is_complete;
    std::string argument;
  };

  /// Checks every fibre and every leg.
  Network(const System& family, const JsonValue& certificate, Team& team);

  [[nodiscard]] const std::vector<Fibre>& fibres() const { return fibres_; }
  [[nodiscard]] std::optional<size_t> braid_variable() const { return braid_variable_; }

  /// A route begins at the first fibre.
  [[nodiscard]] Journey follow(const JsonValue& route) const;

 private:
  struct Link {
    size_t from;
    size_t to;
    LegShape shape;
    Permutation ends;
    BraidWord braid;
  };

  [[nodiscard]] Link read_link(const JsonValue& json) const;
  [[nodiscard]] BraidWord braid_of_link(const Link& link, const JsonValue& json, size_t variable,
                                        const std::string& name, Team& team) const;

  std::vector<Fibre> fibres_;
  std::vector<Link> links_;
  std::optional<size_t> braid_variable_;
};

/// A list of indices below `bound`.
std::vector<size_t> read_indices(const JsonValue& json, size_t bound);

}  // namespace sure::verify
