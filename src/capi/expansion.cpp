#include "analytic/toolbox.hpp"
#include "capi/handles.hpp"

using namespace sure;
using namespace sure::capi;

struct sure_expansion {
  Expansion expansion;
};

namespace {

struct Where {
  const sure_points* centers;
  const sure_points* radii;
  uint64_t index;
  const sure_options* options;
};

template <class Job>
auto with_toolbox(const System& system, const Where& where, Job job) {
  const Settings settings = settings_of(where.options);
  Toolbox toolbox(system, polydisc_of(where.centers, where.radii, where.index, system.variables().size()), settings);
  return job(toolbox);
}

const System& with_equations(const sure_circuit* circuit, std::initializer_list<uint64_t> equations) {
  const System& system = SURE_REQUIRED(circuit).system();
  for (const uint64_t equation : equations) check_index(equation, system.equations().size(), "equation");
  return system;
}

template <class Make>
sure_status give_two(sure_expansion** first, sure_expansion** second, sure_error** error, Make make) {
  if (second != nullptr) *second = nullptr;
  return give(first, error, [&] {
    sure_expansion*& other = required(second, "output");
    auto [a, b] = make();
    auto kept = std::make_unique<sure_expansion>(sure_expansion{std::move(a)});
    other = new sure_expansion{std::move(b)};
    return kept.release();
  });
}

}  // namespace

sure_status sure_expand(const sure_circuit* circuit, uint64_t equation, const sure_points* centers,
                        const sure_points* radii, uint64_t index, const sure_options* options,
                        sure_expansion** expansion, sure_error** error) {
  return give(expansion, error, [&] {
    return new sure_expansion{with_toolbox(with_equations(circuit, {equation}), {centers, radii, index, options},
                                           [&](Toolbox& toolbox) { return toolbox.taylor(equation); })};
  });
}

sure_status sure_expand_implicit(const sure_circuit* circuit, uint64_t variable, const sure_points* centers,
                                 const sure_points* radii, uint64_t index, const sure_options* options,
                                 sure_expansion** expansion, sure_error** error) {
  return give(expansion, error, [&] {
    return new sure_expansion{with_toolbox(with_equations(circuit, {}), {centers, radii, index, options},
                                           [&](Toolbox& toolbox) { return toolbox.implicit(variable); })};
  });
}

sure_status sure_expand_division(const sure_circuit* circuit, uint64_t dividend, uint64_t divisor,
                                 const sure_points* centers, const sure_points* radii, uint64_t index,
                                 const sure_options* options, sure_expansion** quotient, sure_expansion** remainder,
                                 sure_error** error) {
  return give_two(quotient, remainder, error, [&] {
    return with_toolbox(with_equations(circuit, {dividend, divisor}), {centers, radii, index, options},
                        [&](Toolbox& toolbox) { return toolbox.division(dividend, divisor); });
  });
}

sure_status sure_expand_preparation(const sure_circuit* circuit, uint64_t equation, const sure_points* centers,
                                    const sure_points* radii, uint64_t index, const sure_options* options,
                                    sure_expansion** polynomial, sure_expansion** unit, sure_error** error) {
  return give_two(polynomial, unit, error, [&] {
    return with_toolbox(with_equations(circuit, {equation}), {centers, radii, index, options},
                        [&](Toolbox& toolbox) { return toolbox.preparation(equation); });
  });
}

sure_status sure_expand_quotient(const sure_circuit* circuit, uint64_t dividend, uint64_t divisor,
                                 const sure_points* centers, const sure_points* radii, uint64_t index,
                                 const sure_options* options, sure_expansion** quotient, sure_error** error) {
  return give(quotient, error, [&] {
    return new sure_expansion{with_toolbox(with_equations(circuit, {dividend, divisor}),
                                           {centers, radii, index, options},
                                           [&](Toolbox& toolbox) { return toolbox.quotient(dividend, divisor); })};
  });
}

sure_status sure_expand_modulo(const sure_circuit* circuit, uint64_t equation, const sure_circuit* algebra,
                               const sure_points* centers, const sure_points* radii, uint64_t index,
                               const sure_options* options, sure_expansion** value, sure_error** error) {
  return give(value, error, [&] {
    const System both = composed_with(with_equations(circuit, {equation}), equation, SURE_REQUIRED(algebra).system());
    return new sure_expansion{
        with_toolbox(both, {centers, radii, index, options}, [](Toolbox& toolbox) { return toolbox.modulo(0, 1); })};
  });
}

void sure_expansion_free(sure_expansion* expansion) { delete expansion; }

sure_status sure_expansion_truncate(const sure_expansion* expansion, uint64_t order, sure_expansion** truncated,
                                    sure_error** error) {
  return give(truncated, error,
              [&] { return new sure_expansion{SURE_REQUIRED(expansion).expansion.truncated(order)}; });
}

sure_status sure_expansion_dimension(const sure_expansion* expansion, uint64_t* dimension, sure_error** error) {
  return give(dimension, error, [&] { return SURE_REQUIRED(expansion).expansion.dimension(); });
}

sure_status sure_expansion_term_count(const sure_expansion* expansion, uint64_t* terms, sure_error** error) {
  return give(terms, error, [&] { return SURE_REQUIRED(expansion).expansion.summands().size(); });
}

sure_status sure_expansion_term(const sure_expansion* expansion, uint64_t term, uint64_t* powers, uint64_t dimension,
                                const char** re, const char** im, sure_error** error) {
  return guarded(error, [&] {
    SURE_REQUIRED(re) = SURE_REQUIRED(im) = nullptr;
    const Expansion& self = SURE_REQUIRED(expansion).expansion;
    const Expansion::Summand& summand = item(self.summands(), term, "term");
    check_dimension(dimension, self.dimension());
    std::copy_n(summand.powers.begin(), dimension, &SURE_REQUIRED(powers));
    *re = summand.re.c_str();
    *im = summand.im.c_str();
  });
}

sure_status sure_expansion_remainder(const sure_expansion* expansion, const char** remainder, sure_error** error) {
  return give(remainder, error, [&] { return SURE_REQUIRED(expansion).expansion.remainder().c_str(); });
}
