#include "proof/cluster.hpp"

#include "proof/reduction.hpp"
#include "proof/zero_count.hpp"

namespace sure {

std::vector<ExactDisc> exactly(const std::vector<PrintedDisc>& discs) {
  std::vector<ExactDisc> box;
  box.reserve(discs.size());
  for (const PrintedDisc& disc : discs) box.push_back(disc.exactly());
  return box;
}

std::optional<Cluster> Cluster::proved(const Program& program, std::vector<PrintedDisc> discs, ClusterWitness witness,
                                       WorkMeter& meter) {
  const std::optional<PolydiscModels> reduced = reduced_system(program, exactly(discs), witness.implicit, meter);
  const std::optional<uint64_t> count = reduced ? count_zeros(*reduced, witness.multipliers, meter) : std::nullopt;
  if (!count || *count < 2) return std::nullopt;
  Cluster cluster;
  cluster.discs_ = std::move(discs);
  cluster.multiplicity_ = *count;
  cluster.witness_ = std::make_shared<const ClusterWitness>(std::move(witness));
  return cluster;
}

bool Cluster::contains(const std::vector<ExactDisc>& polydisc) const {
  return std::ranges::equal(exactly(discs_), polydisc, [](const ExactDisc& outer, const ExactDisc& inner) {
    const mpq_class room = outer.radius - inner.radius;
    return sgn(room) >= 0 && squared_modulus(outer.center - inner.center) <= room * room;
  });
}

}  // namespace sure
