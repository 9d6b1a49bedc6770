#include "cli/api.hpp"
#include "cli/command.hpp"
#include "cli/terminal.hpp"

int main(int count, char** words) {
  return cli::reporting_failure([&]() -> int {
    cli::install_signal_handlers();
    const std::optional<cli::Arguments> arguments = cli::parse_arguments(count, words);
    return arguments ? cli::run(*arguments) : cli::kProved;
  });
}
