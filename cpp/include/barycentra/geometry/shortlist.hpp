// One point's partners with the least cost + shift, as a search collects them.
#pragma once

#include "barycentra/geometry/cloud.hpp"

namespace barycentra::geometry {

class Shortlist {
 public:
  static constexpr int kMost = 32;
  struct Entry {
    double sum, cost;
    Atom partner;
  };

  // Sums must be below `ceiling`. Those within `forgiven` of the last entry may be passed over, so
  // that a plateau of ties is not searched.
  void reset(int capacity, double ceiling, double forgiven) {
    capacity_ = capacity;
    size_ = 0;
    limit_ = ceiling;
    forgiven_ = forgiven;
  }

  double limit() const { return limit_; }
  int size() const { return size_; }
  const Entry& operator[](int k) const { return entries_[k]; }

  void offer(Index partner, double cost, double sum) {
    if (!(sum < limit_)) return;
    int place = size_ < capacity_ ? size_++ : size_ - 1;
    for (; place > 0 && sum < entries_[place - 1].sum; --place)
      entries_[place] = entries_[place - 1];
    entries_[place] = {sum, cost, static_cast<Atom>(partner)};
    if (size_ == capacity_) limit_ = entries_[size_ - 1].sum - forgiven_;
  }

  // No partner's sum is less.
  double floor() const { return size_ ? std::min(entries_[0].sum, limit_) : limit_; }

 private:
  Entry entries_[kMost];
  int capacity_ = 1, size_ = 0;
  double limit_ = kInfinity, forgiven_ = 0;
};

}  // namespace barycentra::geometry
