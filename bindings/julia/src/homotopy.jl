"""
    Homotopy(circuit)

A square system H(x, t) whose zeros are followed from t = 1 down to t = 0. The circuit's one parameter is t.
"""
struct Homotopy
    handle::Handle
end

new_homotopy(f::Function, arguments...)::Homotopy = Homotopy(new_handle(sure_homotopy_free, f, arguments...))

Homotopy(circuit::Circuit) = new_homotopy(sure_homotopy_from_circuit, circuit.handle)

"`(1 - t) F_i(x) + t γ_i (x_i^d_i - 1)`, with the γ drawn from `seed`."
total_degree_homotopy(target::Circuit; options...)::Homotopy =
    with_options(handle -> new_homotopy(sure_homotopy_total_degree, target.handle, handle), options)

"`F(x) - t F(point)`."
newton_homotopy(target::Circuit, point)::Homotopy = new_homotopy(sure_homotopy_newton, target.handle, one_point(point), 0)

"`(1 - t) F(x) + t γ G(x)`, with γ as a `ComplexF64`."
linear_homotopy(start::Circuit, target::Circuit, γ::Number = 1)::Homotopy =
    new_homotopy(sure_homotopy_linear, start.handle, target.handle, reim(ComplexF64(γ))...)

start_handle(homotopy::Homotopy)::Handle = new_handle(sure_points_free, sure_homotopy_start_points, homotopy.handle)

"The zeros at t = 1 of a total-degree or Newton homotopy; empty for any other."
start_points(homotopy::Homotopy)::Vector{Vector{Complex{Exact}}} = points_of(start_handle(homotopy))

"Proves the paths from the zeros near `starts`. [`outcomes`](@ref) tells where each ended."
track(homotopy::Homotopy; options...)::Solutions = run_job(sure_homotopy_track, options, homotopy.handle, start_handle(homotopy))
track(homotopy::Homotopy, starts; options...)::Solutions =
    run_job(sure_homotopy_track, options, homotopy.handle, new_points(starts, isempty(starts) ? 1 : length(first(starts))))

Base.show(io::IO, ::Homotopy) = print(io, "Homotopy from t = 1 to t = 0")

"""
    Tracker(homotopy, start)

Follows one path with proof, by [`step!`](@ref) or [`run!`](@ref). `MooreBox(tracker, t)` is the path's point at any time
that it has passed. One task at a time may use it.
"""
struct Tracker
    handle::Handle
    options::Options
end

function Tracker(homotopy::Homotopy, start; keywords...)
    options = Options(; keywords...)
    make(handle) = new_handle(sure_tracker_free, sure_tracker_new, homotopy.handle, one_point(start), 0, handle)
    return Tracker(with_options(make, options), options)
end

advance!(f::Function, tracker::Tracker)::Symbol =
    with_options(_ -> (:running, :arrived, :stopped)[output(Int32, f, tracker.handle) + 1], tracker.options)

"Proves one more step. Returns `:running`, `:arrived` or `:stopped`."
step!(tracker::Tracker)::Symbol = advance!(sure_tracker_step, tracker)

"Steps until the path ends. Returns `:arrived` or `:stopped`."
run!(tracker::Tracker)::Symbol = advance!(sure_tracker_run, tracker)

"The time down to which the path is proved, exactly."
current_time(tracker::Tracker)::Exact = parse_decimal(given_string(sure_tracker_time_string, tracker.handle))

"The `steps` so far, and the `stop_reason`, which is empty unless the tracker has stopped."
statistics(tracker::Tracker)::NamedTuple =
    (steps = output_count(sure_tracker_step_count, tracker.handle), stop_reason = lent_string(sure_tracker_stop_reason, tracker.handle))

MooreBox(tracker::Tracker, time::Real) =
    with_options(_ -> MooreBox(new_handle(sure_box_free, sure_tracker_box_at_string, tracker.handle, exact_text(time))), tracker.options)

function Base.show(io::IO, tracker::Tracker)
    steps, reason = statistics(tracker)
    print(io, "Tracker at t = ", output(Float64, sure_tracker_time, tracker.handle), " after ", counted(steps, "step"),
          isempty(reason) ? "" : ", stopped: $reason")
end
