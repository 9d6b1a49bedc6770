#include "analytic/polydisc_solve.hpp"
#include "capi/handles.hpp"
#include "format/region_writer.hpp"

using namespace sure;
using namespace sure::capi;

std::vector<ExactDisc> sure::capi::polydisc_of(const sure_points* centers, const sure_points* radii, uint64_t index,
                                               size_t dimension) {
  check_dimension(SURE_REQUIRED(centers).dimension, dimension);
  check_dimension(SURE_REQUIRED(radii).dimension, dimension);
  std::vector<ExactDisc> polydisc;
  for (const Exact& radius : point_of(radii, index)) {
    if (!radius.is_real()) refuse("a radius must be real");
    if (sgn(radius.re) <= 0) refuse("a radius must be above zero");
    polydisc.push_back({point_of(centers, index)[polydisc.size()], radius.re});
  }
  return polydisc;
}

sure_status sure_solve_in_polydisc(const sure_circuit* circuit, const sure_points* centers, const sure_points* radii,
                                   uint64_t index, const sure_options* options, sure_result** result,
                                   sure_error** error) {
  return give(result, error, [&] {
    const std::shared_ptr<const System>& system = SURE_REQUIRED(circuit).compiled->system();
    const std::vector<ExactDisc> polydisc = polydisc_of(centers, radii, index, system->variables().size());
    auto found = std::make_unique<sure_result>(solve_in_polydisc(system, polydisc, settings_of(options)));
    for (const OpenRegion& region : found->result.region.value_or(Region{}).open)
      found->open_regions.emplace_back(printed(region), name_of(region.obstacle));
    return found.release();
  });
}

sure_status sure_result_open_count(const sure_result* result, uint64_t* regions, sure_error** error) {
  return give(regions, error, [&] { return SURE_REQUIRED(result).open_regions.size(); });
}

sure_status sure_result_open_reason(const sure_result* result, uint64_t region, const char** reason,
                                    sure_error** error) {
  return give(reason, error, [&] { return item(SURE_REQUIRED(result).open_regions, region, "region").second; });
}

sure_status sure_result_open_strings(const sure_result* result, uint64_t region, uint64_t coordinate, const char** re,
                                     const char** im, const char** radius, sure_error** error) {
  return guarded(error, [&] {
    SURE_REQUIRED(re) = SURE_REQUIRED(im) = SURE_REQUIRED(radius) = nullptr;
    const PrintedDisc& disc =
        item(item(SURE_REQUIRED(result).open_regions, region, "region").first, coordinate, "coordinate");
    *re = disc.re.c_str();
    *im = disc.im.c_str();
    *radius = disc.radius.c_str();
  });
}
