// usage: step_cost FILE [SIMD]    The time of one proved step on each rung, with full lanes, beside that on doubles.
// With an instruction set: the multiply-adds of a step on doubles, and its microseconds.
#include <chrono>
#include <cstdio>

#include "format/file.hpp"
#include "format/system_reader.hpp"
#include "homotopy/total_degree.hpp"
#include "track/kernel.hpp"

namespace {

using namespace sure;

double seconds_per_step(const Program& program, const StartRoots& starts, Rung rung, Simd simd = Simd::best) {
  Ladder ladder;
  ladder.simd = simd;
  const std::unique_ptr<Stepper> stepper = make_stepper(program, Method::tube, ladder, rung);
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

/// Those that make coefficients, on models with this many of them. Remainders and moduli are left out.
double multiply_adds(const Program& program, const Tape& tape, size_t most_terms) {
  std::vector<size_t> terms(tape.slots, 1);
  for (size_t k = 0; k <= program.unknowns; ++k)
    terms[1 + k] = std::min<size_t>(k < program.unknowns ? 4 : 2, most_terms);
  size_t count = 0;
  for (const Tape::Instruction& instruction : tape.instructions) {
    size_t length = 1;
    if (instruction.is_product) {
      for (size_t a = 0; a < terms[instruction.first]; ++a)
        count += 4 * std::min(terms[instruction.second], most_terms - a);
      length = terms[instruction.first] + terms[instruction.second] - 1;
    }
    for (uint32_t k = instruction.first; !instruction.is_product && k < instruction.second; ++k) {
      const Tape::Summand summand = tape.summands[k];
      count += terms[summand.slot] * (program.constants.values()[summand.constant].is_real() ? 2 : 4);
      length = std::max(length, terms[summand.slot]);
    }
    terms[instruction.result] = std::min(length, most_terms);
  }
  return static_cast<double>(count);
}

/// Of the step in docs/architecture.md, for a polynomial system.
double multiply_adds(const Program& program) {
  const auto n = static_cast<double>(program.unknowns);
  const double tapes = 2 * multiply_adds(program, program.all, 1) + 4 * multiply_adds(program, program.values, 1) +
                       multiply_adds(program, program.values, 7) + multiply_adds(program, program.jacobian, 4);
  const double factors_and_inverse = 4 * n * n * n * (2.0 / 3 + 2.0 / 3);
  const double matrix_times_vector = 4 * n * n * (4 + 2 + 14 + 2);  // solving, levelling, Y, the junction
  const double z = (4 * 4 + 1) * n * static_cast<double>(program.entry_row.size());
  return tapes + factors_and_inverse + matrix_times_vector + z;
}

}  // namespace

int main(int count, char** words) try {
  const System system = read_system(read_file(count >= 2 ? words[1] : "-"));
  const TotalDegreeRecipe recipe = plain_total_degree(system, 1);
  const Program program(total_degree_homotopy(system, recipe));
  const StartRoots starts(recipe);
  if (count == 3) {
    const std::string_view name = words[2];
    const Simd simd = name == "avx512" ? Simd::avx512 : name == "avx2" ? Simd::avx2 : Simd::neon;
    std::printf("%.0f %.2f\n", multiply_adds(program), seconds_per_step(program, starts, kDoubleRung, simd) * 1e6);
    return 0;
  }
  const double on_doubles = seconds_per_step(program, starts, kDoubleRung);
  std::printf("%.1f | %.1f | %.0f\n", on_doubles * 1e6,
              seconds_per_step(program, starts, kDoubleDoubleRung) / on_doubles,
              seconds_per_step(program, starts, kFirstMpfrRung) / on_doubles);
} catch (const std::exception& error) {
  std::fprintf(stderr, "step_cost: %s\n", error.what());
  return 2;
}
