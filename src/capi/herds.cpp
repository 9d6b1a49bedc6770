#include "capi/handles.hpp"

using namespace sure;
using namespace sure::capi;

namespace {

const Root& root_of(const sure_result* result, uint64_t index) {
  return item(SURE_REQUIRED(result).result.roots, index, "root");
}

}  // namespace

sure_status sure_result_herd_count(const sure_result* result, uint64_t root, uint64_t* herds, sure_error** error) {
  return give(herds, error, [&] { return root_of(result, root).herds.size(); });
}

sure_status sure_result_herd(const sure_result* result, uint64_t root, uint64_t herd, uint64_t* leading_terms,
                             uint64_t dimension, uint64_t* size, sure_error** error) {
  return give(size, error, [&] {
    const HerdShape& shape = item(root_of(result, root).herds, herd, "herd");
    check_dimension(dimension, shape.leading_terms.size());
    std::copy(shape.leading_terms.begin(), shape.leading_terms.end(), &SURE_REQUIRED(leading_terms));
    return shape.size;
  });
}

sure_status sure_result_herd_center(const sure_result* result, uint64_t root, sure_points** center,
                                    sure_error** error) {
  return give(center, error, [&] {
    ExactPoint point;
    for (const Disc& disc : root_of(result, root).numerical_center) point.push_back(to_exact(disc.center));
    if (point.empty()) refuse("this root has no herd");
    return new sure_points{point.size(), {point}};
  });
}
