# Two paths of a homotopy pass within a millionth of each other. The tracker proves that it stays on its own.
using Printf, SurePath

family = Circuit((x, t) -> x^2 - (t - 1 // 2)^2 - 25 // 10^14, [:x]; parameters = [:t])
tracker = Tracker(Homotopy(family), 0.5)
while step!(tracker) == :running end
for t in 1:-0.25:0
    @printf("t = %.2f: x = %.7f\n", t, real(center(Root(MooreBox(tracker, t)))[1]))
end
