// usage: step_cost FILE    The time of one proved step on each rung, with full lanes, beside that on doubles.
#include <chrono>
#include <cstdio>

#include "format/file.hpp"
#include "format/system_reader.hpp"
#include "homotopy/total_degree.hpp"
#include "track/kernel.hpp"

namespace {

using namespace sure;

double seconds_per_step(const Program& program, const StartRoots& starts, Rung rung) {
  const std::unique_ptr<Stepper> stepper = make_stepper(program, Method::tube, Ladder{}, rung);
  const size_t lanes = stepper->lanes();
  for (unsigned long lane = 0; lane < lanes; ++lane) stepper->load(lane, BigFloat(1.0), starts.root(lane), {});
  PerLane<BigFloat> times;
  PerLane<StepReport> reports;
  double best = 1e9;
  // The steps are so short that all are accepted. The first attempt only finds the velocity.
  for (int step = 0; step < (rung < kFirstMpfrRung ? 500 : 10); ++step) {
    times.fill(BigFloat(1 - step * 0x1p-20));
    const auto start = std::chrono::steady_clock::now();
    stepper->attempt((1U << lanes) - 1, times, reports);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    if (step > 0 && reports[0].accepted) best = std::min(best, elapsed.count());
  }
  return best / static_cast<double>(lanes);
}

}  // namespace

int main(int count, char** words) try {
  const System system = read_system(read_file(count == 2 ? words[1] : "-"));
  const TotalDegreeRecipe recipe = plain_total_degree(system, 1);
  const Program program(total_degree_homotopy(system, recipe));
  const StartRoots starts(recipe);
  const double on_doubles = seconds_per_step(program, starts, kDoubleRung);
  std::printf("%.1f | %.1f | %.0f\n", on_doubles * 1e6,
              seconds_per_step(program, starts, kDoubleDoubleRung) / on_doubles,
              seconds_per_step(program, starts, kFirstMpfrRung) / on_doubles);
} catch (const std::exception& error) {
  std::fprintf(stderr, "step_cost: %s\n", error.what());
  return 2;
}
