// Sets as trees, in which each member has a parent and a root is its own.
#pragma once

#include "barycentra/core/buffer.hpp"

namespace barycentra {

// Halves the path on its way.
template <class Member>
Member root_of(Buffer<Member>& parents, Member member) {
  while (parents[member] != member) member = parents[member] = parents[parents[member]];
  return member;
}

}  // namespace barycentra
