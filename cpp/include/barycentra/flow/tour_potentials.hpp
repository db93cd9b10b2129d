// The potentials of a tree's nodes, such that moving a subtree shifts them in about sqrt(size)
// steps.
//
// The tree's Euler tour is a cycle of tokens: one for each node, and two for each arc, between
// which the subtree lies. It is stored in blocks, and a potential is a node's own part plus its
// block's.
#pragma once

#include <cstring>

#include "barycentra/core/buffer.hpp"

namespace barycentra {

class TourPotentials {
 public:
  using Token =
      std::int32_t;  // nodes first; then arcs, with the way down and up differing in bit 0

  static Token first_arc(Index nodes) { return static_cast<Token>((nodes + 1) / 2 * 2); }

  // Forgets the tour, which `append` then gives anew.
  void reset(Index nodes, int block_size) {
    nodes_ = static_cast<Token>(nodes);
    capacity_ = block_size;
    places_.resize(nodes);
    arc_blocks_.resize(first_arc(nodes) + nodes + 2);
    // Two neighbours always hold more than one could.
    const Index most = 6 * nodes / (block_size - kSpare) + 16;
    tokens_.resize(most * block_size);
    blocks_.assign(most, {0, 0, 0});
    offsets_.assign(most, 0.0);
    for (Buffer<Block>& side : sides_) side.resize(most);
    unused_.clear();
    for (Block block = static_cast<Block>(most) - 1; block > 0; --block) unused_.push_back(block);
    filling_ = 0;
  }

  void append(Token token, double potential = 0) {
    if (blocks_[filling_].size == capacity_ * 3 / 4) filling_ = insert_after(filling_);
    push(filling_, token);
    if (token < nodes_) places_[token].own = potential;
  }

  double operator[](Token node) const { return places_[node].own + offsets_[places_[node].block]; }

  // Takes the subtree below the arc `down` and hangs its node `inside` from the node `outside`, by
  // the same arc. Its potentials rise by `shift` against the others.
  void move(Token down, Token inside, Token outside, double shift) {
    const Token up = down ^ 1;
    if (block_of(down) == block_of(up) && move_short(down, inside, outside, shift)) return;
    for (const Token token : {down, up, inside, outside}) cut_before(token);
    const Block first = block_of(down), after = block_of(up);
    const Block top = block_of(inside), host = block_of(outside);
    const Block before = blocks_[first].previous, last = blocks_[after].previous;
    join(last, first);
    join(before, after);
    shift_shorter(top, host, shift);
    erase(first, 0, 1);
    erase(after, 0, 1);
    const Block before_top = blocks_[top].previous, before_host = blocks_[host].previous;
    join(before_host, top);
    join(before_top, host);
    const Block entry = with_room(before_host), exit = with_room(before_top);
    push(entry, down);
    push(exit, up);
    for (const Block block : {first, after, top, host, before, last, entry, exit}) settle(block);
  }

 private:
  using Block = std::int32_t;
  struct Place {
    double own;
    Block block;
  };
  struct Links {
    Block next, previous;
    int size;  // -1 once it is unused
  };
  static constexpr int kSpare = 4, kShort = 48;

  Token* tokens(Block block) { return &tokens_[Index{block} * capacity_]; }
  Block block_of(Token token) const {
    return token < nodes_ ? places_[token].block : arc_blocks_[token - nodes_];
  }

  int position(Block block, Token token) {
    const Token* held = tokens(block);
    int found = 0;
    for (int k = 0, size = blocks_[block].size; k < size; ++k) found += held[k] == token ? k : 0;
    return found;
  }

  void assign(const Token* moved, int count, Block block, double rise) {
    for (int k = 0; k < count; ++k) {  // without a branch, which would be unpredictable
      const bool node = moved[k] < nodes_;
      Place& place = node ? places_[moved[k]] : nowhere_;
      place.own += rise;
      *(node ? &place.block : &arc_blocks_[moved[k] - nodes_]) = block;
    }
  }

  void push(Block block, Token token) {
    tokens(block)[blocks_[block].size++] = token;
    (token < nodes_ ? places_[token].block : arc_blocks_[token - nodes_]) = block;
  }

  void insert(Block block, int at, const Token* moved, int count, double rise) {
    Token* place = tokens(block) + at;
    std::memmove(place + count, place, sizeof(Token) * (blocks_[block].size - at));
    std::memcpy(place, moved, sizeof(Token) * count);
    blocks_[block].size += count;
    assign(moved, count, block, rise);
  }

  void erase(Block block, int at, int count) {
    Token* place = tokens(block) + at;
    std::memmove(place, place + count, sizeof(Token) * ((blocks_[block].size -= count) - at));
  }

  void join(Block first, Block second) {
    blocks_[first].next = second;
    blocks_[second].previous = first;
  }

  Block insert_after(Block block) {
    const Block fresh = unused_.back();
    unused_.pop_back();
    blocks_[fresh].size = 0;
    offsets_[fresh] = offsets_[block];
    join(fresh, blocks_[block].next);
    join(block, fresh);
    return fresh;
  }

  Block with_room(Block block) {
    return blocks_[block].size < capacity_ ? block : insert_after(block);
  }

  // The shorter part gets a new block.
  void split(Block block, int at) {
    const int remainder = blocks_[block].size - at;
    if (at == 0) return;
    const Block fresh = insert_after(at < remainder ? blocks_[block].previous : block);
    offsets_[fresh] = offsets_[block];
    const int from = at < remainder ? 0 : at, count = std::min(at, remainder);
    insert(fresh, 0, tokens(block) + from, count, 0);
    erase(block, from, count);
  }

  void cut_before(Token token) { split(block_of(token), position(block_of(token), token)); }

  // Merges a block with its neighbours while they fit in one.
  void settle(Block block) {
    while (blocks_[block].size >= 0) {
      const auto [next, previous, size] = blocks_[block];
      const Block other = blocks_[next].size < blocks_[previous].size ? next : previous;
      if (other == block || size + blocks_[other].size > capacity_ - kSpare) return;
      const bool stays = size >= blocks_[other].size, ahead = other == next;
      const Block kept = stays ? block : other, gone = stays ? other : block;
      insert(kept, stays == ahead ? blocks_[kept].size : 0, tokens(gone), blocks_[gone].size,
             offsets_[gone] - offsets_[kept]);
      join(blocks_[gone].previous, blocks_[gone].next);
      blocks_[gone].size = -1;
      unused_.push_back(gone);
      block = kept;
    }
  }

  // Walks both cycles at once. Only differences matter, so the one that ends first moves.
  void shift_shorter(Block subtree, Block remainder, double shift) {
    Index count = 0;
    Block inner = subtree, outer = remainder;
    do {
      inner = blocks_[sides_[0][count] = inner].next;
      outer = blocks_[sides_[1][count++] = outer].next;
    } while (inner != subtree && outer != remainder);
    const Block* side = sides_[inner != subtree].data();
    const double change = inner == subtree ? shift : -shift;
    for (Index k = 0; k < count; ++k) offsets_[side[k]] += change;
  }

  // A subtree within one block is simply copied.
  bool move_short(Token down, Token inside, Token outside, double shift) {
    const Block from = block_of(down);
    const int start = position(from, down), count = position(from, down ^ 1) + 1 - start;
    if (count <= 0 || count > std::min(kShort, capacity_ / 2 - 1)) return false;
    Token moved[kShort];
    const Token *first = tokens(from) + start + 1, *last = first + count - 2;
    moved[0] = down;
    *std::rotate_copy(first, std::find(first, last, inside), last, moved + 1) = down ^ 1;
    erase(from, start, count);
    const double level = offsets_[from] + shift;
    const Block full = block_of(outside);
    const bool splits = blocks_[full].size + count > capacity_;
    if (splits) split(full, blocks_[full].size / 2);
    const Block to = block_of(outside);
    insert(to, position(to, outside), moved, count, level - offsets_[to]);
    if (splits) {
      for (const Block half : {blocks_[full].next, full}) settle(half);
    }
    settle(from);
    return true;
  }

  Token nodes_ = 0;
  int capacity_ = 0;
  Block filling_ = 0;
  Place nowhere_{};
  Buffer<Place> places_;
  Buffer<Block> arc_blocks_, unused_, sides_[2];
  Buffer<Token> tokens_;
  Buffer<Links> blocks_;
  Buffer<double> offsets_;
};

}  // namespace barycentra
