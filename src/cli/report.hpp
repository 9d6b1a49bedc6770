// Results in words and tables.
#pragma once

#include "cli/api.hpp"

namespace cli {

/// "1 root", "2 roots".
std::string counted(uint64_t count, const std::string& noun);

/// One row for each coordinate of each root, with the decimal points aligned.
std::string table_of_roots(const sure_result* result);

/// How the paths came to the multiple roots.
std::string report_on_herds(const sure_result* result);

/// What is proved and what is not.
std::string summary_of(const sure_result* result);
/// Unless it is brief, it lists the regions that are left open.
std::string summary_in_polydisc(const sure_result* result, bool is_brief);

/// Two parts of every summary: the paths that gave no root, and the figures about all paths.
std::string unproved_groups(const sure_result* result);
std::string paths_followed(const sure_result* result);

/// Which of the given points are duplicates, and which could not be proved.
std::string report_on_points(const sure_result* result);

}  // namespace cli
