#include "capi/handles.hpp"
#include "circuit/draft.hpp"

using namespace sure;
using namespace sure::capi;

struct sure_builder {
  Draft draft;
  Terms nodes;

  [[nodiscard]] const Term& operator[](sure_node node) const { return item(nodes, node, "node"); }
};

namespace {

template <class Make>
sure_status add_node(sure_builder* builder, sure_node* node, sure_error** error, Make make) {
  return give(node, error, [&] {
    Term term = make(SURE_REQUIRED(builder));
    builder->nodes.push_back(std::move(term));
    return builder->nodes.size() - 1;
  });
}

}  // namespace

sure_status sure_builder_new(sure_builder** builder, sure_error** error) {
  return give(builder, error, [] { return new sure_builder; });
}

void sure_builder_free(sure_builder* builder) { delete builder; }

sure_status sure_builder_variable(sure_builder* builder, const char* name, sure_node* node, sure_error** error) {
  return add_node(builder, node, error,
                  [&](sure_builder& self) { return self.draft.declare(std::string(text_of(name, "name")), false); });
}

sure_status sure_builder_parameter(sure_builder* builder, const char* name, sure_node* node, sure_error** error) {
  return add_node(builder, node, error,
                  [&](sure_builder& self) { return self.draft.declare(std::string(text_of(name, "name")), true); });
}

sure_status sure_builder_constant(sure_builder* builder, double re, double im, sure_node* node, sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder&) {
    return Term{Exact{exact_from_double(re), exact_from_double(im)}, kOne};
  });
}

sure_status sure_builder_constant_string(sure_builder* builder, const char* text, sure_node* node, sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder&) { return Term{constant_of(text), kOne}; });
}

sure_status sure_builder_add(sure_builder* builder, sure_node a, sure_node b, sure_node* node, sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder& self) { return self.draft.graph.sum(self[a], self[b]); });
}

sure_status sure_builder_subtract(sure_builder* builder, sure_node a, sure_node b, sure_node* node,
                                  sure_error** error) {
  return add_node(builder, node, error,
                  [&](sure_builder& self) { return self.draft.graph.difference(self[a], self[b]); });
}

sure_status sure_builder_multiply(sure_builder* builder, sure_node a, sure_node b, sure_node* node,
                                  sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder& self) { return self.draft.graph.product(self[a], self[b]); });
}

sure_status sure_builder_divide(sure_builder* builder, sure_node a, sure_node b, sure_node* node, sure_error** error) {
  return add_node(builder, node, error,
                  [&](sure_builder& self) { return self.draft.graph.quotient(self[a], self[b]); });
}

sure_status sure_builder_function(sure_builder* builder, sure_function kind, sure_node a, sure_node* node,
                                  sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder& self) {
    constexpr std::array kFunctions{Function::exp, Function::log,  Function::sqrt, Function::sin,
                                    Function::cos, Function::sinh, Function::cosh};
    if (kind < 0 || static_cast<size_t>(kind) >= kFunctions.size())
      refuse("there is no function " + std::to_string(kind));
    return self.draft.graph.apply(kFunctions[static_cast<size_t>(kind)], self[a]);
  });
}

sure_status sure_builder_pi(sure_builder* builder, sure_node* node, sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder& self) { return self.draft.graph.pi(); });
}

sure_status sure_builder_negate(sure_builder* builder, sure_node a, sure_node* node, sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder& self) { return Exact(-1) * self[a]; });
}

sure_status sure_builder_power(sure_builder* builder, sure_node a, uint64_t exponent, sure_node* node,
                               sure_error** error) {
  return add_node(builder, node, error, [&](sure_builder& self) { return self.draft.graph.power(self[a], exponent); });
}

sure_status sure_builder_circuit(const sure_builder* builder, const sure_node* equations, uint64_t count,
                                 sure_circuit** circuit, sure_error** error) {
  return give(circuit, error, [&] {
    const sure_builder& self = SURE_REQUIRED(builder);
    if (count == 0) refuse("there is no equation");
    Terms terms;
    for (const sure_node equation : std::span(&SURE_REQUIRED(equations), count)) terms.push_back(self[equation]);
    return new sure_circuit(self.draft.finish(terms));
  });
}
