# Where a circle meets a cubic, with proof that there is no other point.
using Printf, SurePath

solutions = solve(Circuit((x, y) -> [x^2 + y^2 - 4, y - x^3 + 1], [:x, :y]))
println(length(solutions), " roots, ", iscomplete(solutions) ? "and no other" : "perhaps more")
for root in solutions
    reality(root) === true && @printf("x = %.6f, y = %.6f\n", real.(center(root))...)
end
