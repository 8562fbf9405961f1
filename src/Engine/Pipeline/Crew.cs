using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace CoordSim.Engine.Pipeline;

/// <summary>
/// Lends the threads that have no job to those that have one, as in a pilot or at the end of a round. It suits work whose parts give
/// the same results whoever does them.
/// </summary>
/// <typeparam name="TTool">What a thread needs to itself.</typeparam>
internal sealed class Crew<TTool>(int threads, Func<TTool> newTool)
{
    private readonly ConcurrentBag<TTool> spareTools = [];
    private int busy;

    /// <summary>Counts the calling thread as busy during a job.</summary>
    public TResult Do<TResult>(Func<TResult> job)
    {
        Interlocked.Increment(ref busy);
        try
        {
            return job();
        }
        finally
        {
            Interlocked.Decrement(ref busy);
        }
    }

    /// <summary>Does the parts of a job, with any threads that are free. Of several failures, that of the first part is thrown.</summary>
    public void Share(int parts, TTool own, Action<TTool, int> work)
    {
        int taken = 0;
        var failures = new ExceptionDispatchInfo?[parts];
        List<Task> others = [];
        do
        {
            while (Volatile.Read(ref taken) + 1 < parts && TryEngage())
                others.Add(Task.Factory.StartNew(Help, default, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        }
        while (DoNext(own));

        // Its thread is free for others while it waits.
        Interlocked.Decrement(ref busy);
        Task.WaitAll(others);
        Interlocked.Increment(ref busy);
        Array.Find(failures, failure => failure is not null)?.Throw();

        void Help()
        {
            var tool = spareTools.TryTake(out var spare) ? spare : newTool();
            for (bool more = true; more && Volatile.Read(ref busy) <= threads;)
                more = DoNext(tool);
            spareTools.Add(tool);
            Interlocked.Decrement(ref busy);
        }

        bool DoNext(TTool tool)
        {
            int part = Interlocked.Increment(ref taken) - 1;
            if (part >= parts)
                return false;
            try
            {
                work(tool, part);
            }
            catch (Exception failure)
            {
                // Every earlier part has been taken, and will end.
                failures[part] = ExceptionDispatchInfo.Capture(failure);
                Interlocked.Add(ref taken, parts);
            }

            return true;
        }
    }

    private bool TryEngage() =>
        Volatile.Read(ref busy) is var now && now < threads && Interlocked.CompareExchange(ref busy, now + 1, now) == now;
}
