#include "capi/handles.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

sure_homotopy* new_homotopy(TimedMap map, const System& system, std::function<std::vector<ExactPoint>()> starts = {}) {
  return new sure_homotopy{std::make_shared<const NamedHomotopy>(std::move(map), system.variables()),
                           std::move(starts)};
}

}  // namespace

sure_status sure_homotopy_total_degree(const sure_circuit* target, const sure_options* options,
                                       sure_homotopy** homotopy, sure_error** error) {
  return give(homotopy, error, [&] {
    const System& system = SURE_REQUIRED(target).system();
    system.require_square();
    if (system.bezout_number() == 0) refuse("an equation is constant, so there is no path");
    const TotalDegreeRecipe recipe = plain_total_degree(system, settings_of(options).seed);
    return new_homotopy(total_degree_homotopy(system, recipe), system, [recipe] { return StartRoots(recipe).all(); });
  });
}

sure_status sure_homotopy_newton(const sure_circuit* target, const sure_points* points, uint64_t index,
                                 sure_homotopy** homotopy, sure_error** error) {
  return give(homotopy, error, [&] {
    const System& system = SURE_REQUIRED(target).system();
    const ExactPoint& start = point_of(points, index);
    return new_homotopy(newton_homotopy(system, start), system, [start] { return std::vector<ExactPoint>{start}; });
  });
}

sure_status sure_homotopy_linear(const sure_circuit* start, const sure_circuit* target, double gamma_re,
                                 double gamma_im, sure_homotopy** homotopy, sure_error** error) {
  return give(homotopy, error, [&] {
    const Exact gamma(exact_from_double(gamma_re), exact_from_double(gamma_im));
    if (gamma.is_zero()) refuse("gamma must not be zero");
    const System& system = SURE_REQUIRED(target).system();
    return new_homotopy(linear_homotopy(SURE_REQUIRED(start).system(), system, gamma), system);
  });
}

sure_status sure_homotopy_from_circuit(const sure_circuit* circuit, sure_homotopy** homotopy, sure_error** error) {
  return give(homotopy, error, [&] {
    const System& system = SURE_REQUIRED(circuit).system();
    return new_homotopy(timed_by_parameter(system), system);
  });
}

void sure_homotopy_free(sure_homotopy* homotopy) { delete homotopy; }

sure_status sure_homotopy_start_points(const sure_homotopy* homotopy, sure_points** points, sure_error** error) {
  return give(points, error, [&] {
    const sure_homotopy& self = SURE_REQUIRED(homotopy);
    return new sure_points{self.named->variables.size(), self.starts ? self.starts() : std::vector<ExactPoint>()};
  });
}

sure_status sure_homotopy_track(const sure_homotopy* homotopy, const sure_points* starts, const sure_options* options,
                                sure_result** result, sure_error** error) {
  return give(result, error, [&] {
    return new sure_result(carry(*SURE_REQUIRED(homotopy).named, SURE_REQUIRED(starts).points, settings_of(options)));
  });
}
