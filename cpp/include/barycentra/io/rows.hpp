// Parses the rows of a table whose layout is known, and gives up on anything unusual.
#pragma once

#include <charconv>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "barycentra/core/buffer.hpp"

namespace barycentra::io {

class Rows {
 public:
  static constexpr Index kUnused = -1, kLabel = -2;

  // A column's role is one of the above, or its place among a row's `width` numbers.
  Rows(char delimiter, char point, Buffer<Index> roles, Index width)
      : delimiter_(delimiter), point_(point), roles_(std::move(roles)), width_(width) {}

  bool parse(std::string_view text) {
    if (delimiter_ == ' ' && text.find('\t') != text.npos) return false;
    for (at_ = text.data(), end_ = at_ + text.size(); at_ < end_;) {
      skip_spaces();
      if (!at_line_end() && !parse_row()) return false;
      at_ += at_ < end_;
    }
    return true;
  }

  Buffer<double> numbers;                // row after row; NaN where a value is missing
  Buffer<Index> groups;                  // per row, its label's place
  std::vector<std::string_view> labels;  // with their quotes

 private:
  bool at_line_end() const { return at_ == end_ || *at_ == '\n' || *at_ == '\r'; }
  void skip_spaces() {
    while (at_ < end_ && *at_ == ' ') ++at_;
  }

  bool parse_row() {
    numbers.resize(numbers.size() + width_);
    double* row = &numbers[numbers.size() - width_];
    for (Index column = 0;; ++column) {
      const Index role = column < length(roles_) ? roles_[column] : kUnused;
      if (role < 0 || point_ != '.' || !take_plain_number(row[role])) {
        std::string_view cell;
        if (!take_cell(cell) || (column >= length(roles_) && !cell.empty())) return false;
        if (role >= 0 && !convert(cell, row[role])) return false;
        if (role == kLabel) note_label(cell);
      }
      const bool goes_on = !at_line_end();
      at_ += goes_on;
      skip_spaces();
      if (!goes_on || (delimiter_ == ' ' && at_line_end())) return column + 1 >= length(roles_);
    }
  }

  bool at_cell_end() const { return at_line_end() || *at_ == delimiter_; }

  bool take_plain_number(double& value) {
    const char* start = at_;
    at_ = read_number(start, end_, value);
    if (at_ != start && at_cell_end()) return true;
    at_ = start;
    return false;
  }

  bool take_cell(std::string_view& cell) {
    const char* start = at_;
    if (at_ < end_ && *at_ == '"') {
      while (at_ < end_ && *at_ == '"') {  // a doubled quote goes on
        for (++at_; at_ < end_ && *at_ != '"';) ++at_;
        if (at_++ == end_) return false;
      }
      if (!at_cell_end() || (delimiter_ == ' ' && (start[1] == ' ' || at_ == start + 2)))
        return false;
    }
    while (!at_cell_end()) ++at_;
    cell = {start, static_cast<std::size_t>(at_ - start)};
    return true;
  }

  bool convert(std::string_view cell, double& value) const {
    if (!cell.empty() && cell[0] == '"') cell = cell.substr(1, cell.size() - 2);
    while (!cell.empty() && cell.back() == ' ') cell.remove_suffix(1);
    if (cell.empty() || cell == "NA" || cell == "NaN" || cell == "nan") {
      value = std::numeric_limits<double>::quiet_NaN();
      return true;
    }
    char digits[64];
    if (cell.size() > sizeof digits) return false;
    for (std::size_t k = 0; k < cell.size(); ++k)
      digits[k] = cell[k] == point_ ? '.' : cell[k] == '.' ? '?' : cell[k];
    return read_number(digits, digits + cell.size(), value) == digits + cell.size();
  }

  // Returns the end of a finite decimal number, or `first` if there is none.
  static const char* read_number(const char* first, const char* last, double& value) {
    const char* lead = first + (first < last && *first == '-');
    if (lead == last || !((*lead >= '0' && *lead <= '9') || *lead == '.')) return first;
#ifdef __cpp_lib_to_chars
    const auto [end, error] = std::from_chars(first, last, value);
    return error == std::errc() ? end : first;
#else  // in a locale with decimal commas this stops at the point, and the row is given up
    const std::string_view unread(first, last - first);
    const std::string number(unread.substr(0, unread.find_first_not_of("0123456789+-.eE")));
    char* end = nullptr;
    value = std::strtod(number.c_str(), &end);
    return first + (end - number.c_str());
#endif
  }

  void note_label(std::string_view cell) {
    const auto [entry, is_new] = places_.try_emplace(cell, static_cast<Index>(labels.size()));
    if (is_new) labels.push_back(cell);
    groups.push_back(entry->second);
  }

  char delimiter_, point_;
  Buffer<Index> roles_;
  Index width_;
  const char *at_ = nullptr, *end_ = nullptr;
  std::unordered_map<std::string_view, Index> places_;
};

}  // namespace barycentra::io
