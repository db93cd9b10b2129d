#include "barycentra/entropic/preconditioner.hpp"
#include "barycentra/entropic/separable_kernel.hpp"
#include "barycentra/entropic/sweep.hpp"
#include "plan.hpp"
#include "points.hpp"

namespace barycentra::bindings {
namespace {

using namespace entropic;

// A kernel per input, all with the same rows. Vectors hold their columns one after another.
class Kernels {
 public:
  Kernels(std::vector<HeldCost> costs, int threads) : costs_(std::move(costs)), threads_(threads) {
    require(!costs_.empty(), "no costs");
    for (const HeldCost& cost : costs_) {
      kernels_.emplace_back(cost.view());
      require(kernels_.back().rows() == rows(), "the costs differ in their rows");
      offsets_.push_back(offsets_.back() + kernels_.back().cols());
    }
  }

  // One kernel between clouds, stored only while it has about `most_entries` or fewer. The points y
  // are in k-d order.
  Kernels(const Formula& formula, const Doubles& x, const Doubles& y, Index most_entries,
          int threads)
      : threads_(threads) {
    const geometry::Metric metric = formula.between(x, y);
    require(x.size() > 0 && y.size() > 0 && metric.cutoff == kInfinity,
            "needs points, and no cutoff");
    kernels_.emplace_back(
        std::make_shared<StreamedRows>(metric, geometry::Cloud::of(metric, x.data(), x.shape(0)),
                                       geometry::Cloud::of(metric, y.data(), y.shape(0))),
        most_entries);
    offsets_.push_back(y.shape(0));
  }

  // Returns each row's and input's `top`.
  Doubles rebuild(const Doubles& g, double reg, const Doubles& depth) {
    require(g.size() == width() && depth.size() == width(), "one value per column");
    Doubles tops({rows(), count()});
    double* out = tops.mutable_data();
    without_gil([&] {
      for (Index k = 0; k < count(); ++k) {
        GibbsKernel& kernel = kernels_[k];
        const int threads =
            costs_.empty() ? threads_ : threads_for(costs_[k].view().entries(), 10'000, threads_);
        kernel.rebuild(g.data() + offsets_[k], reg, depth.data() + offsets_[k], threads);
        for (Index i = 0; i < rows(); ++i) out[i * count() + k] = kernel.top()[i];
      }
    });
    return tops;
  }

  bool dense() const {
    return std::all_of(kernels_.begin(), kernels_.end(), [](const auto& k) { return k.dense(); });
  }

  bool streams() const { return kernels_[0].stream() != nullptr; }

  bool complete() const {
    return std::all_of(kernels_.begin(), kernels_.end(),
                       [](const auto& k) { return k.complete(); });
  }

  py::tuple transport(const Doubles& v, const Doubles& masses, const Doubles& largest) {
    require(count() == 1 && masses.size() == rows() && largest.size() == rows(),
            "one value per row");
    Doubles products({rows(), count()}), factors({rows(), count()});
    const Doubles sums = run(v, TransportRule{masses.data(), largest.data(),
                                              products.mutable_data(), factors.mutable_data()});
    return py::make_tuple(sums, products, factors);
  }

  // Without weights there is one input. One offset may serve all rows.
  py::tuple marginal(const Doubles& v, const Doubles& tops, const Doubles& offsets,
                     const Doubles& weights, double softness) {
    require(tops.size() == rows() * count() && std::max<Index>(weights.size(), 1) == count() &&
                (offsets.size() == rows() || offsets.size() == 1),
            "the sizes differ");
    Doubles products({rows(), count()}), factors({rows(), count()}), logs(rows());
    for (Index i = 0; i < rows(); ++i)
      logs.mutable_data()[i] = offsets.data()[offsets.size() > 1 ? i : 0];
    const Doubles sums = run(
        v, MarginalRule{count(), softness, weights.size() ? weights.data() : nullptr, tops.data(),
                        products.mutable_data(), factors.mutable_data(), logs.mutable_data()});
    return py::make_tuple(sums, products, factors, logs);
  }

  Doubles curvature(const Doubles& x, const Doubles& weights, const Doubles& products,
                    const Doubles& factors) {
    const Index stride = weights.ndim() == 2 ? count() : 0;
    require(weights.size() == (stride ? rows() : 1) * count() &&
                products.size() == rows() * count() && factors.size() == products.size(),
            "the sizes differ");
    return run(x, CurvatureRule{count(), stride, weights.data(), products.data(), factors.data()});
  }

  // If the kernel streams, `ground` is the Hessian's whole diagonal term.
  void factor(const Doubles& factors, const Doubles& v, const Doubles& ground) {
    require(factors.size() == rows() * count() && v.size() == width() && ground.size() == width(),
            "the sizes differ");
    without_gil([&] {
      preconditioners_.resize(count());
      if (streams()) {
        return preconditioners_[0].factor_strong_part(kernels_[0], factors.data(), v.data(),
                                                      ground.data(), threads_);
      }
      parallel_for(threads_, count(), [&](Index k, int) {
        preconditioners_[k].factor(kernels_[k], factors.data() + k, count(), v.data() + offsets_[k],
                                   ground.data() + offsets_[k]);
      });
    });
  }

  Doubles precondition(const Doubles& residual) {
    require(residual.size() == width() && length(preconditioners_) == count(), "factor first");
    Doubles step(width());
    double* out = step.mutable_data();
    without_gil([&] {
      for (Index k = 0; k < count(); ++k)
        preconditioners_[k].solve(residual.data() + offsets_[k], out + offsets_[k]);
    });
    return step;
  }

  // Each kernel times its part of v, one after another; a lone kernel takes several rows of v.
  Doubles times(const Doubles& v, bool priced) const {
    require((v.ndim() == 1 || (v.ndim() == 2 && count() == 1)) && v.shape(v.ndim() - 1) == width(),
            "one value per column");
    const Index vectors = v.size() / width();
    Doubles sums = v.ndim() == 1 ? Doubles(count() * rows()) : Doubles({vectors, rows()});
    double* out = sums.mutable_data();
    without_gil([&] {
      for (Index k = 0; k < count(); ++k)
        kernels_[k].times(v.data() + offsets_[k], vectors, priced, out + k * rows(), threads_);
    });
    return sums;
  }

  // Input k's plan: row starts, columns (none if dense), masses, and the linear cost.
  py::tuple plan(Index k, const Doubles& factors, const Doubles& v) {
    require(k >= 0 && k < count() && factors.size() == rows() * count() && v.size() == width(),
            "the sizes differ");
    const GibbsKernel& kernel = kernels_[k];
    if (kernel.stream()) throw std::bad_alloc();
    Array<Index> starts(rows() + 1);
    Array<std::int32_t> columns(kernel.dense() ? 0 : kernel.entries());
    Doubles masses(kernel.entries());
    Buffer<double> costs(rows(), 0.0);
    Index* start = starts.mutable_data();
    std::int32_t* column = columns.mutable_data();
    double* mass = masses.mutable_data();
    start[0] = 0;
    without_gil([&] {
      parallel_ranges(threads_, rows(), [&](Index first, Index last, int) {
        for (Index i = first; i < last; ++i) {
          if (i % 1024 == 1023) check_interrupt();
          start[i + 1] = kernel.end(i);
          for (Index e = kernel.begin(i); !kernel.dense() && e < kernel.end(i); ++e)
            column[e] = static_cast<std::int32_t>(kernel.column(i, e));
          costs[i] = kernel.scale_row(i, factors.data()[i * count() + k], v.data() + offsets_[k],
                                      mass + kernel.begin(i));
        }
      });
    });
    return py::make_tuple(starts, kernel.dense() ? py::object(py::none()) : columns, masses,
                          view(costs).sum());
  }

 private:
  Index rows() const { return kernels_[0].rows(); }
  Index count() const { return length(kernels_); }
  Index width() const { return offsets_.back(); }

  template <class Rule>
  Doubles run(const Doubles& x, const Rule& rule) const {
    require(x.size() == width(), "one value per column");
    Doubles sums(width());
    double* y = sums.mutable_data();
    without_gil([&] { sweep(kernels_, x.data(), y, threads_, rule); });
    return sums;
  }

  std::vector<HeldCost> costs_;
  int threads_;
  std::vector<GibbsKernel> kernels_;
  std::vector<Preconditioner> preconditioners_;
  std::vector<Index> offsets_{0};
};

// In place, along the last axes of the array: one vector of log weights for each.
void log_convolve(const py::array& stack, const std::vector<Doubles>& log_weights, int threads) {
  const Output data(stack);
  const Index first = stack.ndim() - length(log_weights);
  require(first >= 0, "more kernels than axes");
  Index inner = 1;
  for (Index k = length(log_weights) - 1; k >= 0; inner *= log_weights[k--].size()) {
    const Index size = log_weights[k].size();
    require(size > 0 && size == stack.shape(first + k), "a kernel does not match its axis");
    without_gil([&] {
      AxisKernel(log_weights[k].data(), size)
          .apply(data.data, data.size / size / inner, inner, threads);
    });
  }
}

// exp(min(logs, cap)), which is 0 below -700. NaN stays.
Doubles capped_exp(const Doubles& logs, double cap) {
  Doubles values(std::vector<py::ssize_t>(logs.shape(), logs.shape() + logs.ndim()));
  const double* from = logs.data();
  double* to = values.mutable_data();
  constexpr Index kPiece = 2048;  // stays in cache between the passes
  for (Index first = 0; first < logs.size(); first += kPiece) {
    const Index count = std::min<Index>(kPiece, logs.size() - first);
    const ConstArrayView part = view(from + first, count);
    view(to + first, count) = part.min(cap);
    simd::exponentiate(to + first, count);
    view(to + first, count) += part.min<Eigen::PropagateNaN>(0.0).max<Eigen::PropagateNaN>(0.0);
  }
  return values;
}

}  // namespace

void bind_entropic(py::module_& module) {
  py::class_<Kernels>(module, "Kernels", py::module_local())
      .def(py::init<std::vector<HeldCost>, int>())
      .def(py::init<const Formula&, const Doubles&, const Doubles&, Index, int>())
      .def("times", &Kernels::times)
      .def("rebuild", &Kernels::rebuild)
      .def("dense", &Kernels::dense)
      .def("streams", &Kernels::streams)
      .def("complete", &Kernels::complete)
      .def("transport", &Kernels::transport)
      .def("marginal", &Kernels::marginal)
      .def("curvature", &Kernels::curvature)
      .def("factor", &Kernels::factor)
      .def("precondition", &Kernels::precondition)
      .def("plan", &Kernels::plan);
  module.def("log_convolve", &log_convolve);
  module.def("capped_exp", &capped_exp);
}

}  // namespace barycentra::bindings
