// Words in Artin's generators.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace sure {

/// j is the counterclockwise half twist of the strands at positions j and j + 1, from 1, and -j its inverse.
using BraidWord = std::vector<int64_t>;

/// word *= other, cancelling where a letter meets its inverse.
void append(BraidWord& word, const BraidWord& other);
BraidWord inverse(const BraidWord& word);

/// Decides equality in the braid group. Letters must be below `strands` in size.
bool same_braid(const BraidWord& a, const BraidWord& b, size_t strands);

}  // namespace sure
