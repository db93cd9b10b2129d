#include <optional>

#include "barycentra/hub/box_search.hpp"
#include "barycentra/hub/relaxation.hpp"
#include "found.hpp"

namespace barycentra::bindings {
namespace {

using namespace hub;

Sets make_sets(const Doubles& points, const Doubles& prices, const Array<Index>& start,
               const Doubles& weights) {
  require(points.ndim() == 2 && points.size() > 0 && prices.size() == points.shape(0) &&
              start.size() == weights.size() + 1 && start.at(weights.size()) == prices.size(),
          "the sizes differ");
  return {points.shape(1), to_buffer(start), to_buffer(weights), to_buffer(points),
          to_buffer(prices)};
}

// Where rounding blurs the boxes' bounds, they can outnumber the tuples themselves.
Found search_tuples(const Sets& sets, const Goal& goal, int threads) {
  double tuples = 1;
  Buffer<Index> sizes(sets.count());
  for (Index i = 0; i < sets.count(); ++i) tuples *= static_cast<double>(sizes[i] = sets.size(i));
  if (!suits_boxes(sets.dimension, sizes)) return search_sets(sets, goal, threads);
  const double boxes = 1e5 + tuples;
  if (sets.points() > 2000 || boxes > std::min(1e8, static_cast<double>(goal.nodes)))
    return search_boxes(sets, goal, threads);
  Goal limited = goal;
  limited.nodes = static_cast<Index>(boxes);
  const auto started = std::chrono::steady_clock::now();
  Found found = search_boxes(sets, limited, threads);
  const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - started;
  limited.seconds -= spent.count();
  return found.finished || limited.seconds <= 0 ? found : search_sets(sets, limited, threads);
}

py::tuple search(const Sets& sets, double ceiling, double tolerance, double breadth, double seconds,
                 Index nodes, int threads) {
  const Goal goal{ceiling, tolerance, breadth, seconds, nodes};
  return found_by(sets, [&] { return search_tuples(sets, goal, threads); });
}

py::tuple improved(const Sets& sets, const Picks& starts, int threads) {
  require(starts.ndim() == 2 && starts.shape(1) == sets.count(), "one pick per set");
  return found_by(sets, [&] {
    Found found{to_buffer(starts), Buffer<double>(starts.shape(0)), -kInfinity};
    improve_all(sets, found.picks.data(), found.costs.data(), starts.shape(0), threads);
    return found;
  });
}

// A capsule is named by its signature. In `kinds`, "d" stands for a double and "i" for an integer.
template <class Routine>
Routine* scipy_routine(const char* name, std::string_view kinds) {
  const py::capsule routine =
      py::module_::import("scipy.linalg.cython_lapack").attr("__pyx_capi__")[name];
  const std::string signature = routine.name() ? routine.name() : "";
  std::string found;
  for (std::size_t at = signature.find('('), end; at < signature.size() - 1; at = end) {
    end = signature.find_first_of(",)", at + 1);
    const std::string type = signature.substr(at + 1, end - at - 1);
    const auto has = [&](const char* part) { return type.find(part) != type.npos; };
    found += !has("*")                      ? '?'
             : has("_d *") || has("double") ? 'd'
             : has("int") || has("long")    ? 'i'
                                            : '?';
  }
  if (signature.rfind("void (", 0) != 0 || found != kinds) {
    throw py::import_error("this SciPy's " + std::string(name) + " has the unknown signature " +
                           signature + "; install another version of SciPy");
  }
  return reinterpret_cast<Routine*>(routine.get_pointer());
}

void keep(Relaxation& self, const Array<Index>& points) {
  const Buffer<Index> kept = to_buffer(points);
  require(!kept.empty() && std::is_sorted(kept.begin(), kept.end()) && kept.front() >= 0 &&
              kept.back() < self.sets().points(),
          "the points must rise");
  const Buffer<Index> start = self.sets().subset(kept).start;
  require(std::adjacent_find(start.begin(), start.end()) == start.end(), "a set would be empty");
  without_gil([&] { self.keep(kept); });
}

void bind_relaxation(py::module_& module) {
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      std::rethrow_exception(thrown);
    } catch (const LapackFailure& failure) {
      py::set_error(py::module_::import("barycentra").attr("SolverFaultError"), failure.what());
    }
  });
  py::class_<Relaxation>(module, "Relaxation", py::module_local())
      .def(py::init([](const Sets& sets, double highest_cost, bool as_published, int threads) {
        const Lapack lapack{scipy_routine<Lapack::Dsterf>("dsterf", "iddi"),
                            scipy_routine<Lapack::Dstein>("dstein", "iddidiididiii")};
        std::unique_ptr<Relaxation> made;
        without_gil([&] {
          made = std::make_unique<Relaxation>(sets, highest_cost, as_published, lapack, threads);
        });
        return made;
      }))
      .def("copy", [](const Relaxation& self) { return self; })
      .def("keep", &keep)
      .def("advance",
           [](Relaxation& self, int steps) {
             without_gil([&] {
               while (steps-- > 0) self.step();
             });
             return py::make_tuple(self.residual(), self.rank());
           })
      .def("values",
           [](Relaxation& self) {
             double estimate = 0;
             std::pair<double, double> primal;
             without_gil([&] { estimate = self.estimate(), primal = self.primal_values(); });
             return py::make_tuple(estimate, primal.first, primal.second);
           })
      .def("prove",
           [](const Relaxation& self, double slack) {
             Proof proof{};
             without_gil([&] { proof = self.prove(slack); });
             return py::make_tuple(proof.bound, to_array(std::move(proof.taking)));
           })
      .def("shares", [](const Relaxation& self) { return to_array(self.shares()); })
      .def("round", [](const Relaxation& self) {
        return found_by(self.sets(), [&] { return self.round(); });
      });
}

}  // namespace

void bind_hub(py::module_& module) {
  module.attr("box_dimensions") = kMostBoxDimensions;
  module.def("suits_boxes", [](Index dimension, const Array<Index>& sizes) {
    return suits_boxes(dimension, to_buffer(sizes));
  });
  py::class_<Sets>(module, "Sets", py::module_local())
      .def(py::init(&make_sets))
      .def("search", &search)
      .def("improve", &improved);
  bind_relaxation(module);
}

}  // namespace barycentra::bindings
