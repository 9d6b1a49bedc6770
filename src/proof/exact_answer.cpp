#include "proof/exact_answer.hpp"

#include "exact/integer_ball.hpp"
#include "proof/cluster.hpp"
#include "proof/key.hpp"

namespace sure {

ExactAnswer ExactAnswer::proved(const System& system, const System& square, const std::vector<const PrintedBox*>& boxes,
                                Kronecker guess, const ExactPoint& locations, ExactWork& work) {
  std::vector<CountedBox> counted_boxes;
  for (size_t k = 0; k < boxes.size(); ++k)
    counted_boxes.push_back({exactly(boxes[k]->discs()), boxes[k]->multiplicity(), locations[k]});
  ExactAnswer answer(identify_roots(system, square, std::move(guess), std::move(counted_boxes), work));
  for (size_t k = 0; k < boxes.size(); ++k) {
    const AlgebraicRoot& root = answer.algebra_.roots[k];
    const uint64_t multiplicity = answer.algebra_.factors[root.factor].dual_space.size();
    answer.boxes_.push_back(boxes[k]->decided(ProofKey{}, multiplicity, root.is_real, root.is_positive));
  }
  return answer;
}

bool is_refuted(const System& system, const PrintedBox& box, ExactWork& work) {
  return has_no_root_in(system, exactly(box.discs()), work);
}

}  // namespace sure
