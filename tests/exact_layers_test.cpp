// The tests of everything behind the C API that does not depend on the instruction set.
#include "support/unit.hpp"

int main() {
  using namespace sure::test;
  return run("discs", disc_tests()) + run("functions", function_tests()) + run("circuits", circuit_tests()) +
                     run("boxes", box_tests()) + run("groups", group_tests()) + run("clusters", cluster_tests()) +
                     run("mixed volumes", mixed_volume_tests()) ==
                 0
             ? 0
             : 1;
}
