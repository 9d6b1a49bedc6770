#include "capi/handles.hpp"
#include "solve/univariate.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

template <class Job>
auto on_disc(Job job, const sure_circuit* circuit, const sure_points* centers, const sure_points* radii, uint64_t index,
             const sure_options* options) {
  const ExactDisc disc = polydisc_of(centers, radii, index, 1)[0];
  return job(*SURE_REQUIRED(circuit).compiled, disc, settings_of(options));
}

}  // namespace

sure_status sure_disc_count_rouche(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                                   uint64_t index, const sure_options* options, uint64_t* roots, sure_error** error) {
  return give(roots, error, [&] { return on_disc(count_by_rouche, circuit, centers, radii, index, options); });
}

sure_status sure_disc_count_winding(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                                    uint64_t index, const sure_options* options, uint64_t* roots, sure_error** error) {
  return give(roots, error, [&] { return on_disc(count_by_winding, circuit, centers, radii, index, options); });
}

sure_status sure_disc_factor(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                             uint64_t index, const sure_options* options, sure_enclosure** coefficients,
                             sure_error** error) {
  return give(coefficients, error,
              [&] { return new sure_enclosure{on_disc(local_factor, circuit, centers, radii, index, options)}; });
}
