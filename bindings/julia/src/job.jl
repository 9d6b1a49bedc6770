"""
    Job(system; shard = 1, shards = 1, checkpoint = nothing, options...)

[`solve`](@ref) in stages, with every `shards`-th path from `shard` on. With a `checkpoint` it resumes from that file, and
saves each path to it. One task at a time may use it.
"""
struct Job
    handle::Handle
    options::Options
end

advance!(f::Function, job::Job, arguments...) = with_options(_ -> call(f, job.handle, arguments...), job.options)

function Job(system::Circuit; shard::Integer = 1, shards::Integer = 1, checkpoint = nothing, keywords...)
    options = Options(; keywords...)
    make(handle) = new_handle(sure_job_free, sure_job_new, system.handle, shard - 1, shards, handle)
    job = Job(with_options(make, options), options)
    checkpoint === nothing || advance!(sure_job_open_checkpoint, job, checkpoint)
    return job
end

path_count(job::Job)::Int = output_count(sure_job_path_count, job.handle)

"The first path from `first` on that has no record, or `nothing`."
function next_open_path(job::Job, first::Integer = 1)::Union{Int,Nothing}
    path = output_count(sure_job_next_open_path, job.handle, first - 1) + 1
    return path <= path_count(job) ? path : nothing
end

"Takes in the checkpoints of all shards. Throws if one is missing or unfinished."
merge_shards!(job::Job, files::AbstractVector{<:AbstractString})::Nothing =
    advance!(sure_job_merge, job, String.(files), length(files))

"Follows those of the paths that have no record."
follow!(job::Job, paths::UnitRange)::Nothing = advance!(sure_job_follow, job, first(paths) - 1, length(paths))

"The same for [`take_records!`](@ref) of a job with the same system and options."
follow_for_another!(job::Job, paths::UnitRange)::String =
    with_options(_ -> given_string(sure_job_follow_for_another, job.handle, first(paths) - 1, length(paths)), job.options)

"Proves the roots at the ends of these records. A job with no record and no checkpoint yet also takes over their total-degree start."
take_records!(job::Job, records::AbstractString)::Nothing = advance!(sure_job_take_records, job, records)

"The root at which a path has simply arrived, or `nothing`. Another path may have it too."
function path_root(job::Job, path::Integer)::Union{Root,Nothing}
    handle = new_handle(sure_enclosure_free, sure_job_root, job.handle, path - 1)
    return handle.pointer == C_NULL ? nothing : Root(handle)
end

"Follows the paths that are left, and gives the result of [`solve`](@ref)."
finish!(job::Job)::Solutions =
    with_options(_ -> Solutions(new_handle(sure_result_free, sure_job_finish, job.handle)), job.options)

Base.show(io::IO, job::Job) = print(io, "Job of ", counted(path_count(job), "path"))
