#include "circuit/model_evaluation.hpp"

namespace sure {
namespace {

PolydiscModels run_on_models(const Program& program, const Tape& tape, const PolydiscModels& unknowns, double accuracy,
                             WorkMeter& meter) {
  std::vector<std::optional<PolydiscModel>> constants(program.constants.values().size());
  const auto constant = [&](uint32_t index) -> const PolydiscModel& {
    std::optional<PolydiscModel>& model = constants[index];
    if (model) return *model;
    return model.emplace(enclose(program.constants.values()[index], bits_for_accuracy(accuracy)));
  };
  PolydiscModels slots{PolydiscModel::one()};
  slots.insert(slots.end(), unknowns.begin(), unknowns.end());
  slots.resize(tape.slots);
  for (const Tape::Instruction& instruction : tape.instructions) {
    if (instruction.function != Function::none) {
      slots[instruction.result] = value_of(instruction.function, slots[instruction.first], accuracy, meter);
      continue;
    }
    ModelSum sum;
    if (instruction.is_product) {
      sum.add(slots[instruction.first], slots[instruction.second]);
    } else {
      for (uint32_t k = instruction.first; k < instruction.second; ++k) {
        sum.add(constant(tape.summands[k].constant), slots[tape.summands[k].slot]);
      }
    }
    slots[instruction.result] = sum.with_accuracy(accuracy, meter);
  }
  PolydiscModels outputs;
  outputs.reserve(tape.outputs.size());
  for (const uint32_t slot : tape.outputs) outputs.push_back(slots[slot]);
  return outputs;
}

}  // namespace

PolydiscModels values_on_models(const Program& program, const PolydiscModels& unknowns, double accuracy,
                                WorkMeter& meter) {
  return run_on_models(program, program.values, unknowns, accuracy, meter);
}

ModelMatrix jacobian_on_models(const Program& program, const PolydiscModels& unknowns, double accuracy,
                               WorkMeter& meter) {
  const size_t n = program.unknowns;
  meter.spend(static_cast<double>(n * n), 0);
  PolydiscModels entries = run_on_models(program, program.jacobian, unknowns, accuracy, meter);
  ModelMatrix jacobian(n, PolydiscModels(n));
  for (size_t j = 0; j < n; ++j) {
    for (uint32_t e = program.column_start[j]; e < program.column_start[j + 1]; ++e) {
      jacobian[program.entry_row[e]][j] = std::move(entries[e]);
    }
  }
  return jacobian;
}

PolydiscModel ball_around(const ExactDisc& disc, double accuracy) {
  return PolydiscModel(enclose(disc.center, bits_for_accuracy(accuracy))).widened(BigFloat(disc.radius, 53, MPFR_RNDU));
}

PolydiscModels balls_around(const std::vector<ExactDisc>& discs, double accuracy) {
  PolydiscModels balls;
  balls.reserve(discs.size());
  for (const ExactDisc& disc : discs) balls.push_back(ball_around(disc, accuracy));
  return balls;
}

PolydiscModel coordinate_on(const ExactDisc& disc, size_t variable, double accuracy) {
  const Disc center = enclose(disc.center, bits_for_accuracy(accuracy));
  const Disc radius = enclose(Exact(disc.radius), bits_for_accuracy(accuracy));
  return PolydiscModel({{Powers{}, center.center}, {power_of_variable(variable, 1), radius.center}},
                       add_up(center.radius, radius.radius));
}

}  // namespace sure
