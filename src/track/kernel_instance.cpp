// Instantiates the generic kernels for the number type SURE_NUMBER, as the function SURE_KERNELS.
#include "number/double_double_lanes.hpp"
#include "number/multiprecision.hpp"
#include "track/lane_isolator.hpp"
#include "track/lane_stepper.hpp"

SURE_KERNEL_BEGIN
namespace {

constexpr size_t kPathsAtOnce = SURE_NUMBER::kLanes;

std::unique_ptr<Stepper> new_stepper(const Program& program, Method method, uint32_t bits) {
  const PrecisionScope scope(bits);
  return std::unique_ptr<Stepper>(new LaneStepper<SURE_NUMBER>(program, method));
}

std::unique_ptr<Isolator> new_isolator(const Program& program, uint32_t bits) {
  const PrecisionScope scope(bits);
  return std::unique_ptr<Isolator>(new LaneIsolator<SURE_NUMBER>(program));
}

}  // namespace
SURE_KERNEL_END

namespace sure {
Kernels SURE_KERNELS() {
  return {HWY_NAMESPACE::kPathsAtOnce, HWY_NAMESPACE::new_stepper, HWY_NAMESPACE::new_isolator};
}
}  // namespace sure
