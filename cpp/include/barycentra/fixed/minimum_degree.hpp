// A fill-reducing order by exact minimum degree. The graph is a matrix of bits, which is small
// beside the dense inverse that follows, and ends up holding the factor's pattern.
#pragma once

#include <bitset>

#include "barycentra/core/simd.hpp"

namespace barycentra::fixed {

using Node = std::int32_t;
using Word = std::uint32_t;
inline constexpr Index kWordBits = 32;

inline void set_bit(Word* bits, Node node) { bits[node >> 5] |= Word{1} << (node & 31); }

template <class Visit>
void for_bits(const Word* bits, Index words, const Visit& visit) {
  for (Index w = 0; w < words; ++w) {
    for (Word unvisited = bits[w]; unvisited; unvisited &= unvisited - 1)
      visit(static_cast<Node>(w * kWordBits + simd::lowest_bit(unvisited)));
  }
}

class MinimumDegree {
 public:
  explicit MinimumDegree(Index most)
      : bits_(most * padded_words(most)), gone_(padded_words(most)), nonzero_(gone_.size()) {
    for (auto* array : {&degree_, &group_, &leaders_, &parent_, &members_, &below_, &free_end_})
      array->resize(most);
  }

  void reset(Index size) {
    size_ = size;
    words_ = padded_words(size);
    std::fill_n(bits_.begin(), size * words_, 0);
    for (Node node = 0; node < size; ++node) set_bit(row(node), node);
  }
  void join(Node from, Node to) { set_bit(row(from), to); }  // the caller adds both directions
  Index words() const { return words_; }

  // Gives each node its place, in a postorder of the elimination tree.
  void order(Node* place) {
    for (Node node = 0; node < size_; ++node) {
      degree_[node] = 0;
      for (Index w = 0; w < words_; w += 2) degree_[node] += count(pair(row(node) + w));
    }
    Node groups = 0;
    for (Index left = size_; left > 0; left -= members_[groups++]) eliminate(lightest(), groups);
    postorder(groups, place);
  }

  // After order(): a superset of the node's neighbours when it is eliminated, by their own group.
  const Word* pattern(Node node) { return row(leaders_[group_[node]]); }

 private:
  static constexpr Node kGone = std::numeric_limits<Node>::max();

  static Index padded_words(Index size) { return 2 * ceil_div(size, 2 * kWordBits); }
  static std::uint64_t pair(const Word* at) { return at[0] | std::uint64_t{at[1]} << 32; }
  static Node count(std::uint64_t bits) { return static_cast<Node>(std::bitset<64>(bits).count()); }
  Word* row(Node node) { return &bits_[node * words_]; }

  Node lightest() const {
    const Node* degree = degree_.data();
    Node least = kGone;
    for (Index node = 0; node < size_; ++node) least = std::min(least, degree[node]);
    return static_cast<Node>(std::find(degree, degree + size_, least) - degree);
  }

  // Nodes with the leader's neighbours go with it, as a group.
  void eliminate(Node leader, Node group) {
    const Word* own = row(leader);
    const Node degree = degree_[leader];
    Index used = 0;
    for (Index w = 0; w < words_; w += 2) {
      gone_[w] = gone_[w + 1] = 0;
      if (pair(own + w)) nonzero_[used++] = w;
    }
    leaders_[group] = leader;
    Node members = 0;
    for_bits(own, words_, [&](Node node) {
      if (degree_[node] != degree || !std::equal(own, own + words_, row(node))) return;
      set_bit(gone_.data(), node);
      degree_[node] = kGone;
      group_[node] = group;
      ++members;
    });
    members_[group] = members;
    for_bits(own, words_, [&](Node node) {
      if (degree_[node] == kGone) return;
      Word* theirs = row(node);
      Node gained = 0;
      for (Index k = 0; k < used; ++k) {
        const Index w = nonzero_[k];
        const std::uint64_t before = pair(theirs + w), fill = pair(own + w) & ~before;
        const std::uint64_t after = (before | fill) & ~pair(&gone_[w]);
        gained += count(fill);
        theirs[w] = static_cast<Word>(after);
        theirs[w + 1] = static_cast<Word>(after >> 32);
      }
      degree_[node] += gained - members;
    });
  }

  void postorder(Node groups, Node* place) {
    std::copy_n(members_.begin(), groups, below_.begin());
    for (Node group = 0; group < groups; ++group) {
      Node parent = kGone;
      for_bits(row(leaders_[group]), words_, [&](Node node) {
        if (group_[node] != group) parent = std::min(parent, group_[node]);
      });
      if ((parent_[group] = parent) != kGone) below_[parent] += below_[group];
    }
    // Each group takes the last free places below its parent, and leaves room for its subtree.
    Node top = static_cast<Node>(size_);
    for (Node group = groups - 1; group >= 0; --group) {
      Node& room = parent_[group] == kGone ? top : free_end_[parent_[group]];
      const Node first = room - members_[group];
      room -= below_[group];
      free_end_[group] = below_[group] = first;
    }
    for (Node node = 0; node < size_; ++node) place[node] = below_[group_[node]]++;
  }

  Index size_ = 0, words_ = 0;
  Buffer<Word> bits_, gone_;
  Buffer<Index> nonzero_;
  Buffer<Node> degree_, group_;                                 // per node
  Buffer<Node> leaders_, parent_, members_, below_, free_end_;  // per group
};

}  // namespace barycentra::fixed
