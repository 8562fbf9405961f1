using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;
using CoordSim.Runner.Faults;

namespace CoordSim.Runner.Samples;

/// <summary>Work on many files at once, whose outcome does not depend on which is done first.</summary>
internal static class EachFile
{
    /// <summary>The most files that one message names.</summary>
    public const int MostNamed = 3;

    /// <summary>More would gain little from one disk, and each holds its waves in memory.</summary>
    private const int MostThreads = 8;

    /// <exception cref="InputException">That of the first file at fault, with the number of the others.</exception>
    public static TResult[] Map<T, TResult>(IReadOnlyList<T> files, Func<T, TResult> work)
    {
        if (files is [var only])
            return [work(only)];
        var results = new TResult[files.Count];
        var errors = new ConcurrentDictionary<int, InputException>();
        try
        {
            Parallel.For(0, files.Count, new() { MaxDegreeOfParallelism = Math.Min(Environment.ProcessorCount, MostThreads) }, index =>
            {
                try
                {
                    results[index] = work(files[index]);
                }
                catch (InputException error)
                {
                    errors[index] = error;
                }
            });
        }
        catch (AggregateException error)
        {
            ExceptionDispatchInfo.Throw(error.InnerExceptions[0]);
        }

        if (errors.IsEmpty)
            return results;
        var first = errors[errors.Keys.Min()];
        string count = $" ({errors.Count} of the {files.Count} files {(errors.Count == 1 ? "is" : "are")} at fault)";
        throw first.Faults is [var fault, ..]
            ? InputException.Of([fault with { Message = fault.Message + count }, .. first.Faults.Skip(1)])
            : new(first.Message + count);
    }
}
