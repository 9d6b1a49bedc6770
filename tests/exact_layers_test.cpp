// The tests of everything behind the C API that does not depend on the instruction set. An argument picks one group.
#include <string_view>

#include "support/unit.hpp"

int main(int argc, char** argv) {
  using namespace sure::test;
  const std::vector<std::pair<const char*, Tests>> groups{
      {"discs", disc_tests()},         {"circuits", circuit_tests()},     {"boxes", box_tests()},
      {"junctions", junction_tests()}, {"groups", group_tests()},         {"clusters", cluster_tests()},
      {"counts", count_tests()},       {"volumes", mixed_volume_tests()}, {"algebra", algebraic_tests()},
      {"verifier", verifier_tests()},  {"functions", function_tests()},   {"relays", relay_tests()},
      {"balls", ball_tests()},         {"cells", cell_tests()},           {"regions", region_tests()},
      {"lapack", large_lu_tests()}};
  int ran = 0;
  int failures = 0;
  for (const auto& [name, tests] : groups) {
    if (argc > 1 && std::string_view(argv[1]) != name) continue;
    ++ran;
    failures += run(name, tests);
  }
  return ran > 0 && failures == 0 ? 0 : 1;
}
