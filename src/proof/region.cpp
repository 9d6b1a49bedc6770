#include "proof/region.hpp"

namespace sure {

Verdict lies_in(const std::vector<ExactDisc>& box, const std::vector<ExactDisc>& polydisc) {
  Verdict verdict = Verdict::yes;
  for (size_t j = 0; j < box.size(); ++j) {
    const mpq_class square = squared_modulus(box[j].center - polydisc[j].center);
    const mpq_class reach = polydisc[j].radius + box[j].radius;
    const mpq_class room = polydisc[j].radius - box[j].radius;
    if (square > reach * reach) return Verdict::no;
    if (sgn(room) < 0 || square > room * room) verdict = Verdict::undecided;
  }
  return verdict;
}

uint64_t multiplicity_in(const std::vector<const PrintedBox*>& boxes, const std::vector<ExactDisc>& polydisc) {
  uint64_t total = 0;
  for (const PrintedBox* box : boxes) total += lies_in(*box, polydisc) == Verdict::yes ? box->multiplicity() : 0;
  return total;
}

}  // namespace sure
