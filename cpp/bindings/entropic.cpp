#include "barycentra/entropic/kernel_set.hpp"
#include "barycentra/entropic/separable_kernel.hpp"
#include "plan.hpp"
#include "points.hpp"

namespace barycentra::bindings {
namespace {

using namespace entropic;

using Places = std::optional<Array<Index>>;

// A KernelSet, and the matrices that it borrows. With `places`, all inputs have the same costs.
class Kernels {
 public:
  Kernels(std::vector<HeldCost> costs, int threads, const Places& places)
      : costs_(std::move(costs)), set_(checked(of_matrices(), places, 0, threads)) {}

  // The clouds are in k-d order.
  Kernels(const Formula& formula, const Doubles& x, const std::vector<Doubles>& ys,
          Index most_entries, int threads, const Places& places)
      : set_(checked(of_clouds(formula, x, ys), places, most_entries, threads)) {}

  // Both return each row's and input's `top`.
  Doubles rebuild(const Doubles& g, double reg, const Doubles& depth) {
    require(g.size() == width() && depth.size() == width(), "one value per column");
    without_gil([&] { set_.rebuild(g.data(), reg, depth.data()); });
    return tops();
  }

  Doubles share(double reg) {
    require(may_share_ && (costs_.empty() || costs_[0].view().dense()),
            "the inputs need the same dense costs");
    without_gil([&] { set_.share(reg); });
    return tops();
  }

  bool allow_sketch(bool allowed, Index most_bytes) {
    without_gil([&] { allowed = set_.allow_sketch(allowed, most_bytes); });
    return allowed;
  }

  bool has_features() const { return set_[0].features() != nullptr; }
  bool dense() const { return set_.dense(); }
  bool streams() const { return set_.streams(); }
  bool complete() const { return set_.complete(); }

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

  // Without weights, the rows have masses of their own.
  void factor(const Doubles& factors, const Doubles& v, const Doubles& ground,
              const Doubles& weights, const Doubles& sums) {
    require(factors.size() == rows() * count() && v.size() == width() && ground.size() == width(),
            "the sizes differ");
    require(weights.size() == 0 || (weights.size() == count() && sums.size() == width()),
            "the sizes differ");
    const double* shares = weights.size() ? weights.data() : nullptr;
    without_gil([&] { set_.factor(factors.data(), v.data(), ground.data(), shares, sums.data()); });
  }

  Doubles precondition(const Doubles& residual) {
    require(residual.size() == width() && set_.is_factored(), "factor first");
    Doubles step(width());
    double* out = step.mutable_data();
    without_gil([&] { set_.precondition(residual.data(), out); });
    return step;
  }

  // The plain products, the priced ones or both, each with a row per kernel and its part of v. A
  // lone kernel takes several rows of v.
  Doubles times(const Doubles& v, bool plain, bool priced) const {
    require((v.ndim() == 1 || (v.ndim() == 2 && count() == 1 && !may_share_)) &&
                v.shape(v.ndim() - 1) == width(),
            "one value per column");
    const Index vectors = v.size() / width(), size = vectors * count() * rows();
    Doubles sums({Index{plain} + priced, vectors * count(), rows()});
    double* out = sums.mutable_data();
    without_gil([&] {
      set_.times(v.data(), vectors, plain ? out : nullptr, priced ? out + plain * size : nullptr);
    });
    return sums;
  }

  // Input k's plan: row starts, columns (none if dense), masses, and the linear cost.
  py::tuple plan(Index k, const Doubles& factors, const Doubles& v) {
    require(k >= 0 && k < count() && factors.size() == rows() * count() && v.size() == width(),
            "the sizes differ");
    require(!may_share_, "inputs with the same costs store no plans");
    const GibbsKernel& kernel = set_[k];
    if (kernel.streams()) throw std::bad_alloc();
    Array<Index> starts(rows() + 1);
    Array<std::int32_t> columns(kernel.dense() ? 0 : kernel.entries());
    Doubles masses(kernel.entries());
    Buffer<double> costs(rows(), 0.0);
    Index* start = starts.mutable_data();
    std::int32_t* column = columns.mutable_data();
    double* mass = masses.mutable_data();
    start[0] = 0;
    without_gil([&] {
      parallel_ranges(set_.threads(), rows(), [&](Index first, Index last, int) {
        for (Index i = first; i < last; ++i) {
          if (i % 1024 == 1023) check_interrupt();
          start[i + 1] = kernel.end(i);
          for (Index e = kernel.begin(i); !kernel.dense() && e < kernel.end(i); ++e)
            column[e] = static_cast<std::int32_t>(kernel.column(i, e));
          costs[i] = kernel.scale_row(i, factors.data()[i * count() + k], v.data() + set_.offset(k),
                                      mass + kernel.begin(i));
        }
      });
    });
    return py::make_tuple(starts, kernel.dense() ? py::object(py::none()) : columns, masses,
                          view(costs).sum());
  }

 private:
  Index rows() const { return set_.rows(); }
  Index count() const { return set_.count(); }
  Index width() const { return set_.width(); }

  std::vector<GibbsKernel> of_matrices() const {
    std::vector<GibbsKernel> kernels;
    for (const HeldCost& cost : costs_) kernels.emplace_back(cost.view());
    return kernels;
  }

  static std::vector<GibbsKernel> of_clouds(const Formula& formula, const Doubles& x,
                                            const std::vector<Doubles>& ys) {
    std::vector<GibbsKernel> kernels;
    for (const Doubles& y : ys) {
      const geometry::Metric metric = formula.between(x, y);
      require(x.size() > 0 && y.size() > 0 && metric.cutoff == kInfinity,
              "needs points, and no cutoff");
      const auto cloud = [&](const Doubles& points) {
        return geometry::Cloud::of(metric, points.data(), points.shape(0));
      };
      kernels.emplace_back(std::make_shared<StreamedRows>(metric, cloud(x), cloud(y)));
    }
    return kernels;
  }

  KernelSet checked(std::vector<GibbsKernel> kernels, const Places& places, Index most_entries,
                    int threads) {
    require(!kernels.empty(), "no costs");
    for (const GibbsKernel& kernel : kernels) {
      require(kernel.rows() == kernels[0].rows(), "the costs differ in their rows");
      require(!places || kernel.cols() == kernels[0].cols(), "the costs differ in their columns");
    }
    Buffer<Index> used;
    if ((may_share_ = places.has_value())) {
      require(places->size() > 0, "no places");
      used.assign(places->data(), places->data() + places->size());
      const Index columns = length(kernels) * kernels[0].cols();
      for (const Index place : used) require(place >= 0 && place < columns, "no such column");
    }
    return {std::move(kernels), std::move(used), most_entries, threads};
  }

  Doubles tops() const {
    Doubles values({rows(), count()});
    double* out = values.mutable_data();
    for (Index k = 0; k < count(); ++k) {
      for (Index i = 0; i < rows(); ++i) out[i * count() + k] = set_[k].top()[i];
    }
    return values;
  }

  template <class Rule>
  Doubles run(const Doubles& x, const Rule& rule) const {
    require(x.size() == width(), "one value per column");
    Doubles sums(width());
    double* y = sums.mutable_data();
    without_gil([&] { set_.sweep(x.data(), y, rule); });
    return sums;
  }

  std::vector<HeldCost> costs_;
  bool may_share_ = false;
  KernelSet set_;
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
      .def(py::init<std::vector<HeldCost>, int, const Places&>(), py::arg(), py::arg(),
           py::arg("places") = py::none())
      .def(py::init<const Formula&, const Doubles&, const std::vector<Doubles>&, Index, int,
                    const Places&>(),
           py::arg(), py::arg(), py::arg(), py::arg(), py::arg(), py::arg("places") = py::none())
      .def("share", &Kernels::share)
      .def("times", &Kernels::times, py::arg("v"), py::arg("plain") = true,
           py::arg("priced") = false)
      .def("rebuild", &Kernels::rebuild)
      .def("allow_sketch", &Kernels::allow_sketch)
      .def("has_features", &Kernels::has_features)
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
