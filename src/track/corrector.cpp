#include "track/corrector.hpp"

#include "track/tracker.hpp"

namespace sure {

void Corrector::run(std::vector<Correction*> tasks) {
  std::stable_sort(tasks.begin(), tasks.end(), [](const Correction* a, const Correction* b) { return a->rung < b->rung; });
  for (size_t first = 0, end = 0; first < tasks.size(); first = end) {
    const Rung rung = tasks[first]->rung;
    std::unique_ptr<CorrectorKernel>& kernel = kernels_[rung];
    if (!kernel) kernel = make_corrector(program_, ladder_, rung);
    while (end < tasks.size() && end - first < kernel->lanes() && tasks[end]->rung == rung) ++end;
    kernel->correct(std::span(tasks).subspan(first, end - first));
  }
}

double Corrector::work_of(const Correction& task) const {
  return 1000 * static_cast<double>(program_.unknowns) +
         step_work(program_, Method::numeric, ladder_, task.rung) * (task.iterations + 1) / 4;
}

}  // namespace sure
