// What the handles that several files share are made of.
#pragma once

#include <surepath/surepath.h>

#include "capi/boundary.hpp"
#include "monodromy/study.hpp"
#include "solve/from_points.hpp"
#include "solve/zero.hpp"

struct sure_circuit {
  explicit sure_circuit(std::shared_ptr<const sure::System> source)
      : compiled(std::make_shared<sure::CompiledSystem>(std::move(source))) {}
  explicit sure_circuit(sure::System source) : sure_circuit(std::make_shared<const sure::System>(std::move(source))) {}

  [[nodiscard]] const sure::System& system() const { return *compiled->system(); }

  sure::Zero::Map compiled;
  std::vector<std::string> warnings;
};

struct sure_points {
  size_t dimension;
  std::vector<sure::ExactPoint> points;
};

struct sure_options {
  sure::Settings settings;
};

struct sure_enclosure {
  sure::PrintedBox printed;
};

struct sure_box {
  sure::Zero zero;
};

struct sure_result {
  explicit sure_result(sure::Result found) : result(std::move(found)), circuit(result.system) {}
  explicit sure_result(sure::Fibre fibre) : sure_result(std::move(fibre.result)) { parameters = std::move(fibre.at); }
  explicit sure_result(sure::Study found) : sure_result(found.main) { study = std::move(found); }

  sure::Result result;
  sure_circuit circuit;
  /// Of the family that the roots are from, if any.
  sure::ExactPoint parameters;
  std::optional<sure::Study> study;
  /// With the name of the obstacle.
  std::vector<std::pair<std::vector<sure::PrintedDisc>, const char*>> open_regions;
};

struct sure_homotopy {
  std::shared_ptr<const sure::NamedHomotopy> named;
  /// Makes the start points, if they are known.
  std::function<std::vector<sure::ExactPoint>()> starts;
};

namespace sure::capi {

inline Settings settings_of(const sure_options* options) { return options != nullptr ? options->settings : Settings{}; }

inline const ExactPoint& point_of(const sure_points* points, uint64_t index) {
  return item(SURE_REQUIRED(points).points, index, "point");
}

/// Checks that it has that dimension and positive radii.
std::vector<ExactDisc> polydisc_of(const sure_points* centers, const sure_points* radii, uint64_t index,
                                   size_t dimension);

const Names& names_of(const sure_circuit* circuit, sure_role role);

/// Calls `write` with the study if the result is one, and else with the plain result.
template <class Write>
std::string written(const sure_result* result, Write write) {
  const sure_result& self = SURE_REQUIRED(result);
  return self.study ? write(*self.study) : write(self.result);
}

/// An exact constant from a C string.
Exact constant_of(const char* text);

}  // namespace sure::capi
