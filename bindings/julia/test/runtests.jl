using SurePath, Test

failure(action) = try action() catch exception; exception end
shown(value) = sprint(show, MIME"text/plain"(), value)

@testset "SurePath" begin
    @testset "an ordinary function becomes an exact circuit" begin
        f(x, y, p) = [[1 2; 0 1 // 3] * [x, y] .- [p, 0.5im]; sum(v -> v^2, (x, y)) / 4 + big(2.0)^-70 - (-x)]
        system = Circuit(f, [:x, :y]; parameters = [:p])
        @test (variables(system), parameters(system), degrees(system)) == ([:x, :y], [:p], [1, 1, 2])
        @test split(string(substitute(system, 1 // 10)), '\n')[2:3] == ["2*y + x - 1/10", "1/3*y - 1/2*I"]
        @test occursin("1/$(big(2)^70)", string(system))
        @test occursin("3602879701896397/36028797018963968", string(Circuit(x -> x - 0.1, [:x])))
        @test degrees(Circuit((x...) -> [sum(x)^30, 1], ["x$k" for k in 1:30])) == [30, 0]
        @test_throws ArgumentError Circuit(x -> x - ℯ, [:x])
        @test_throws ArgumentError Circuit(x -> x - NaN, [:x])
        @test failure(() -> Circuit(x -> x / 0, [:x])).kind == :argument
    end

    @testset "errors have a kind and a place" begin
        error = failure(() -> Circuit("x + y\nx * * y"))
        @test (error.kind, error.line, error.column) == (:syntax, 2, 5)
        @test_throws ArgumentError solve(Circuit("x"); digit = 3)
        @test_throws BoundsError solve(Circuit("x"))[2]
    end

    @testset "a likely slip is a warning" begin
        @test warnings(Circuit("variables x, y; x")) == ["line 1, column 14: the variable 'y' is never used"]
        @test isempty(warnings(Circuit("2x² − 1")))
    end

    @testset "Bertini's input, and lists of solutions" begin
        system = Circuit("variable_group x; function f; f = 2*x - 1;"; format = :bertini)
        @test solution_list(solve(system); layout = :bertini) == "1\n\n0.5 0\n\n"
        mktemp() do path, _
            write_solutions(path, solve(system))
            @test read_points(system, path) == [[1 // 2]]
        end
    end

    @testset "roots come out in three kinds of numbers" begin
        solutions = solve(Circuit("(3*x + 1)*(x^2 + 1e-40)"); digits = 60, prove_paths = true)
        @test iscomplete(solutions) && statistics(solutions).proved_paths == 3
        @test reality.(solutions) == [true, false, false]
        for T in (Float64, BigFloat, Rational), (root, value) in zip(solutions, (-1 // 3, -im // big(10)^20, im // big(10)^20))
            exact(x) = Rational{BigInt}(x)
            z, r = center(T, root)[1], exact(radius(T, root)[1])
            @test abs2(complex(exact(real(z)), exact(imag(z))) - value) <= r^2
            @test r < (T == Float64 ? 1e-16 : 1e-60)
        end
        @test startswith(shown(solutions), "3 proved roots, 1 real; there is no other:\n Root(-0.33333")
        @test positivity(solve(Circuit("x"))[1]) === missing
    end

    @testset "what is not proved is said" begin
        solutions = solve(Circuit("(x + y)^2 - x; x + y - 2"))
        @test !iscomplete(solutions) && unproved(solutions)[1].reason == "diverges"
        @test outcomes(certify(Circuit("x^2*(x - 1)"), [1.1, 0, 0.9])) ==
              [(root = 1, outcome = "root"), (root = 2, outcome = "root"), (root = 1, outcome = "duplicate")]
    end

    @testset "a sparse system with a double root" begin
        system = Circuit("x*y - 1; x*y + x + y - 3")
        @test mixed_volume(system) == 2
        solutions = solve(system; start = :polyhedral)
        @test iscomplete(solutions) && root_bound(solutions) == (bound = 2, name = "mixed volume")
        @test herds(solutions, 1) == [(size = 2, exponents = [1 // 2, 1 // 2])]
        @test abs2(herd_center(solutions, 1)[1] - 1) < 1e-200
    end

    @testset "boxes" begin
        system = Circuit("x^2 - 2")
        box = refine(MooreBox(system, 1.4, 0.1), 1 // 100)
        @test contraction(box) <= 0.01
        @test same_root(MooreBox(system, polydisc(box)...), sharpen(MooreBox(solve(system), 2); digits = 50))
        @test !same_root(box, MooreBox(system, -1))
        @test failure(() -> MooreBox(system, 1.4, 0.01)).kind == :not_proved
        @test startswith(shown(box), "MooreBox(1.41421")
    end

    @testset "homotopies and trackers" begin
        homotopy = total_degree_homotopy(Circuit("x^4 - x - 1"))
        @test ComplexF64(start_points(homotopy)[2][1]) ≈ im
        @test iscomplete(track(homotopy)) && length(track(homotopy, [1, -1])) == 2
        times = Float64[]
        tracker = Tracker(newton_homotopy(Circuit("x^2 - 4"), 10), 10; on_step = (_, _, to) -> push!(times, to))
        GC.gc()
        @test step!(tracker) == :running && current_time(tracker) == times[1]
        @test run!(tracker) == :arrived
        @test center(Root(MooreBox(tracker, 1 // 8)))[1] ≈ 4
    end

    @testset "families" begin
        cusp = Circuit((y, t) -> y^2 - t^3, [:y]; parameters = [:t])
        loop = track(cusp, [1, im, -1, -im, 1])
        @test (permutations(loop), braids(loop)) == ([[2, 1]], [[1, 1, 1]])
        @test parameters.(fibres(loop))[2] == [im] && isempty(stops(loop)) && startswith(svg(loop), "<svg")
        @test isempty(braids(track_circle(cusp, 1, 0; braid = nothing)))
        group = monodromy(cusp; keep_tubes = true)
        @test (group_order(group), orbits(group), gap_group(group)) == (2, [[1, 2]], "Group((1,2))")
        @test length(branch_points(group)) == 1 && loop_vertices(group)[1] == parameters(group)
        @test verify(Certificate(group)).holds
        @test length(monodromy(cusp; base = 1, starts = [1])) == 2
        @test [statistics(fibre).real_roots for fibre in fibres(sweep(cusp, [4, -1 // 3]))[2:3]] == [2, 0]
    end

    @testset "multiple roots" begin
        solutions = certify(Circuit("x^2; y^2"), [[1e-7, -1e-7]])
        @test multiplicity(solutions[1]) == 4 && iscomplete(solutions) && verify(Certificate(solutions)).holds
        equation = Circuit("(x - 1)^2*(x - 5)")
        @test count_by_rouche(equation, 1, 1 // 2) == 2
        @test count_by_winding(equation, 0, 5.01) == 3
        @test_throws SurePathError count_by_winding(equation, 0, 5)
        @test center(local_factor(equation, 0, 2)) ≈ [1, -2]
    end

    @testset "exact roots" begin
        solutions = solve_exactly(Circuit("(x^2 - 2)^2; y - x/3"))
        @test why_not_exact(solutions) === nothing && why_not_exact(solve(Circuit("x"))) !== nothing
        @test kronecker(solutions) == (form = [1, 0], minimal = [-2, 0, 1], numerators = [[4, 0], [4//3, 0]])
        @test factors(solutions) == [(polynomial = [-2, 0, 1], roots = [1, 2])]
        @test dual_space(solutions, 2) == [Dict([0, 0] => [1]), Dict([1, 0] => [1], [0, 1] => [1//3])]
        @test univariate(with_univariate(solutions)) == [[0, 1], [0, 1//3]]
        answered = with_signs(solutions, Circuit("y; 9*y^2 - 2"))
        @test signs(answered) == [:negative, :positive] && signs(answered, 2) == [:zero, :zero]
        @test verify(Certificate(answered)).holds
        @test occursin("Polrev([-2, 0, 1]", algebra_text(solutions, :gp))
    end

    @testset "certificates" begin
        mktempdir() do folder
            path = joinpath(folder, "proof.json")
            write(path, Certificate(solve(Circuit("x^2 - 2"); prove_paths = true, keep_tubes = true)))
            @test occursin("every path to these roots is proved", verify(read_certificate(path)).report)
            @test !verify(Certificate(replace(read(path, String), "x^2 - 2" => "x^2 - 3"))).holds
            @test length(read_points(Circuit("x"), path)) == 2
        end
    end

    @testset "jobs" begin
        system = Circuit("x^5 - x - 1")
        mktempdir() do folder
            files = [joinpath(folder, "shard$k") for k in 1:2]
            @test [length(finish!(Job(system; shard = k, shards = 2, checkpoint = files[k]))) for k in 1:2] == [3, 2]
            job = Job(system)
            @test_throws SurePathError merge_shards!(job, files[1:1])
            take_records!(job, follow_for_another!(Job(system), 1:2))
            follow!(job, 3:3)
            @test (next_open_path(job), path_root(job, 4), path_root(job, 2) isa Root) == (4, nothing, true)
            merge_shards!(job, files)
            @test json(finish!(job)) == json(solve(system))
        end
    end

    @testset "analytic equations" begin
        sine = Circuit(z -> sin(π * z), [:z])
        @test length(solve_in_polydisc(sine, 0, 5 // 2)) == 5
        region = only(open_regions(solve_in_polydisc(sine, 1 // 4, 3 // 4)))
        @test region.reason == "near the boundary" && abs(region.center[1] - 1) <= region.radii[1]
        @test length(solve(Circuit(x -> x^-1 + x - 3, [:x]))) == 2
        near(expansion, powers, value) = abs(ComplexF64(terms(expansion)[powers]) - value) < 1e-7
        both = Circuit("sin(z); z")
        @test near(taylor(both, 0, 1), [3], -1 / 6)
        @test 1 // 6 < remainder(truncated(removable_quotient(both, 0, 1), 0)) < 1 // 5
        @test near(weierstrass_division(both, 0, 1)[1], [2], -1 / 6)
        @test near(weierstrass_preparation(both, 0, 1)[1], [1], 1)
        @test near(evaluate_modulo(Circuit("exp(x)"), Circuit("u^2 + 1; u"), 0, 2), [1], sin(1))
        @test near(implicit_function(Circuit((x, w) -> w * exp(w) - x, [:x, :w]), 0, [1 // 50, 1 // 10]), [1], 1)
    end

    @testset "exceptions in callbacks and Ctrl-C stop a job" begin
        long = Circuit("x^300 - y - 1; y^300 - z*x + 2; z^300 - x - 3")
        @test_throws DomainError solve(long; sample = 1000, on_progress = (_, _) -> sqrt(-1))
        Base.exit_on_sigint(false)
        sent = false
        interrupt_once(_, _) = sent || (sent = ccall(:kill, Cint, (Cint, Cint), getpid(), 2) == 0)
        @test_throws InterruptException solve(long; sample = 200_000, prove_paths = true, on_progress = interrupt_once)
        @test iscomplete(solve(Circuit("x^2 - 2")))
    end
end
