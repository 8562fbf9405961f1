using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using CoordSim.Engine.Stresses;
using CoordSim.Models.Collections;
using CoordSim.Models.Events;
using CoordSim.Models.Networks;

namespace CoordSim.Engine.Sources;

/// <summary>
/// Keeps the stresses of dear events from one run to the next, so that scenarios which have a circuit in common solve each of its events
/// once. An event's stresses follow from its circuit and its draws alone, so no figure depends on what is kept.
/// </summary>
/// <param name="mostBytes">What does not fit is solved again.</param>
internal sealed class SolvedEvents(long mostBytes = 256 << 20)
{
    /// <summary>Nanoseconds. A cheaper event is not worth its room.</summary>
    private const double WorthKeeping = 3e5;

    private readonly ConcurrentDictionary<CircuitStress, Shelf> shelves = [];
    private long room = mostBytes, recalled;

    /// <summary>The events that did not have to be solved again.</summary>
    public long Recalled => Interlocked.Read(ref recalled);

    /// <summary>Null for a cheap circuit, and for one with gaps, which any change of strength makes another.</summary>
    /// <param name="cost">The nanoseconds of one event.</param>
    public Shelf? Of(CircuitStress source, double cost)
    {
        if (cost < WorthKeeping || source.Variants[0].Elements.Any(element => element is Gap))
            return null;
        var shelf = shelves.GetOrAdd(source, _ => new(this));
        shelf.Used = true;
        return shelf;
    }

    /// <summary>Lets go of the circuits that were not met since the last call. Call it between runs.</summary>
    public void ForgetUnused()
    {
        foreach (var (source, shelf) in shelves)
        {
            if (!shelf.Used && shelves.TryRemove(source, out _))
                room += shelf.Bytes;
            shelf.Used = false;
        }
    }

    /// <summary>The events of one circuit, by their draws. Any number of threads may use it.</summary>
    internal sealed class Shelf(SolvedEvents owner)
    {
        /// <summary>The bytes of an entry and of its arrays' heads.</summary>
        private const int Overhead = 160;

        private readonly ConcurrentDictionary<ValueList<double>, (Stress[] Stresses, Duty[] Duties)> events = [];
        private long bytes;

        public bool Used { get; set; }

        public long Bytes => Interlocked.Read(ref bytes);

        /// <summary>Fills a row, if its event is known.</summary>
        public bool Recall(DrawTable draws, int row, StressTable table)
        {
            if (!events.TryGetValue(new(draws[row]), out var known))
                return false;
            known.Stresses.CopyTo(table.Stresses(row));
            known.Duties.CopyTo(table.Duties(row));
            Interlocked.Increment(ref owner.recalled);
            return true;
        }

        public void Keep(DrawTable draws, int row, StressTable table)
        {
            int size = Overhead + BytesOf(draws[row]) + BytesOf(table.Stresses(row)) + BytesOf(table.Duties(row));
            if (Interlocked.Read(ref owner.room) < size
                || !events.TryAdd(new(draws[row]), (table.Stresses(row).ToArray(), table.Duties(row).ToArray())))
            {
                return;
            }

            Interlocked.Add(ref owner.room, -size);
            Interlocked.Add(ref bytes, size);
        }

        private static int BytesOf<T>(Span<T> items) => items.Length * Unsafe.SizeOf<T>();
    }
}
