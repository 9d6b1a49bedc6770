// Looks, in MPFR, into the cells that doubles leave open: they hide multiple roots, close ones, or cancellation.
#pragma once

#include "analytic/newton_limit.hpp"
#include "proof/covering.hpp"
#include "solve/root_list.hpp"

namespace sure {

class Prober {
 public:
  Prober(RootList& list, Covering& covering, const std::vector<ExactDisc>& polydisc, const Settings& settings,
         Team& team);

  /// Adds roots to the list and their neighbourhoods to the covering, until `is_done` or tries stop paying.
  void run(const std::function<bool()>& is_done);

 private:
  /// Says whether anything was gained.
  bool probe(const ExactPoint& start, const std::function<bool()>& is_done);
  bool list_root(const NewtonLimit& limit);
  bool surround(const Polydisc& point);
  [[nodiscard]] std::optional<Cluster> cluster_around(const Polydisc& point, double zoom);
  void search_inside(const std::vector<ExactDisc>& box, uint64_t multiplicity);

  RootList& list_;
  Covering& covering_;
  const std::vector<ExactDisc>& polydisc_;
  const Settings& settings_;
  Team& team_;
  Program program_;
  Random random_;
  ExactWork work_;
  /// Points at which a cluster or a neighbourhood has been tried.
  std::vector<Polydisc> tried_;
  int failed_clusters_ = 0;
  /// Where the search for the next neighbourhood begins.
  double first_zoom_ = 2;
};

}  // namespace sure
