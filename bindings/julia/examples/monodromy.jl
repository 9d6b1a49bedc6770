# The Galois group of a quintic with a parameter, and the braid of one loop.
using SurePath

family = Circuit((y, t) -> y^5 - y - t, [:y]; parameters = [:t])
group = monodromy(family)
println("order ", group_order(group), ", ", iscomplete(group) ? "the whole group" : "a subgroup")
println("braid: ", join(braids(track_circle(family, 1 // 4, 1 // 2))[1], " "))
