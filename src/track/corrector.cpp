#include "track/corrector.hpp"

#include "track/tracker.hpp"

namespace sure {

void Corrector::run(std::vector<Correction*> tasks) {
  std::stable_sort(tasks.begin(), tasks.end(),
                   [](const Correction* a, const Correction* b) { return a->rung < b->rung; });
  for (size_t first = 0, end = 0; first < tasks.size(); first = end) {
    const Rung rung = tasks[first]->rung;
    std::unique_ptr<CorrectorKernel>& kernel = kernels_[rung];
    if (!kernel) kernel = make_corrector(program_, precisions_, rung);
    while (end < tasks.size() && tasks[end]->rung == rung) ++end;
    kernel->correct(std::span(tasks).subspan(first, end - first));
  }
}

double Corrector::work_of(Rung rung, uint32_t iterations) const {
  const auto step = [&](Rung own) { return step_work(program_, Method::numeric, precisions_.ladder, own); };
  const double full = rung < kFirstMpfrRung           ? step(rung)
                      : rung < Precisions::kFirstMpfr ? 12 * step(kDoubleDoubleRung)
                                                      : step(rung - 1);
  return 1500 * static_cast<double>(program_.unknowns) + full * (iterations + 1) / 4;
}

}  // namespace sure
