mutable struct Callbacks
    progress::Any
    step::Any
    exception::Any
end

"""
The keywords that every job takes: `seed`, `threads`, `digits`, `max_precision`, `effort`, `prove_paths`, `keep_tubes`,
`sample`, `projective`, `idle_loops`, `braid` (the index of a variable, or `nothing`),
`start` (`:auto`, `:total_degree`, `:polyhedral`), `method` (`:tube`, `:no_predictor`, `:tangent`, `:hermite`) and `simd` (`:best`, `:portable`,
`:avx2`, `:avx512`, `:neon`), as in the C API; and the callbacks `on_progress(done, total)` and `on_step(path, from, to)`.
Before Julia 1.9 a job has one thread. An exception in a callback stops the job and reaches its caller.
"""
struct Options
    handle::Handle
    callbacks::Callbacks
end

const SETTERS = (
    seed = sure_options_set_seed,
    threads = sure_options_set_threads,
    digits = sure_options_set_digits,
    max_precision = sure_options_set_max_precision,
    effort = sure_options_set_effort,
    prove_paths = sure_options_set_prove_paths,
    keep_tubes = sure_options_set_keep_tubes,
    sample = sure_options_set_sample,
    projective = sure_options_set_projective,
    idle_loops = sure_options_set_idle_loops,
    braid = (handle, index, error) -> sure_options_set_braid(handle, index === nothing ? SURE_BRAID_NONE : UInt16(index - 1), error),
    start = (handle, value, error) -> sure_options_set_start(handle, code_of(value, (:auto, :total_degree, :polyhedral)), error),
    method = (handle, value, error) -> sure_options_set_method(handle, code_of(value, (:tube, :no_predictor, :tangent, :hermite)), error),
    simd = (handle, value, error) -> sure_options_set_simd(handle, code_of(value, (:best, :portable, :avx2, :avx512, :neon)), error),
)

"No exception may unwind through C. This is also the one place where a waiting Ctrl-C is let in."
function notify(action::Function, data::Ptr{Cvoid})::Int32
    callbacks = unsafe_pointer_to_objref(data)::Callbacks
    try
        reenable_sigint(() -> action(callbacks))
        return 0
    catch exception
        callbacks.exception = exception
        return 1
    end
end

notify_progress(data::Ptr{Cvoid}, done::UInt64, total::UInt64)::Int32 =
    notify(callbacks -> callbacks.progress === nothing || callbacks.progress(Int(done), Int(total)), data)

notify_step(data::Ptr{Cvoid}, path::UInt64, from::Float64, to::Float64)::Int32 =
    notify(callbacks -> callbacks.step(Int(path) + 1, from, to), data)

function Options(; on_progress = nothing, on_step = nothing, settings...)
    handle = new_handle(sure_options_free, sure_options_new)
    for (name, value) in settings
        haskey(SETTERS, name) || throw(ArgumentError("there is no option $name"))
        call(SETTERS[name], handle, value)
    end
    # Julia gives GMP its own allocator, which older versions cannot run on a thread that Julia did not start.
    VERSION < v"1.9" && call(sure_options_set_threads, handle, 1)
    callbacks = Callbacks(on_progress, on_step, nothing)
    data = pointer_from_objref(callbacks)
    call(sure_options_set_progress_callback, handle, @cfunction(notify_progress, Int32, (Ptr{Cvoid}, UInt64, UInt64)), data)
    if on_step !== nothing
        call(sure_options_set_step_callback, handle, @cfunction(notify_step, Int32, (Ptr{Cvoid}, UInt64, Float64, Float64)), data)
    end
    return Options(handle, callbacks)
end

"Runs `job(handle of the options)`, and throws what a callback threw."
function with_options(job::Function, options::Options)
    callbacks = options.callbacks
    callbacks.exception = nothing
    try
        return GC.@preserve callbacks job(options.handle)
    catch
        callbacks.exception === nothing ? rethrow() : rethrow(callbacks.exception)
    end
end

with_options(job::Function, keywords) = with_options(job, Options(; keywords...))
