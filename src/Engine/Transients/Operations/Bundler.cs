using CoordSim.Engine.Transients.Lanes;

namespace CoordSim.Engine.Transients.Operations;

/// <summary>Gathers sums that read much the same slots into bundles, and writes those into a routine.</summary>
/// <param name="gates">By a slot's index, the gate that tells whether it is zero in all lanes.</param>
internal sealed class Bundler(Dictionary<int, int> gates)
{
    /// <summary>The sums of one island follow one another, so only the latest bundles are tried.</summary>
    private const int Tried = 12;

    /// <summary>Processor cycles that joining a bundle must save, since a short sum on its own needs no loop.</summary>
    private const double LeastSaving = 3;

    /// <summary>Processor cycles for a column, by the number of rows.</summary>
    private static readonly double[] ColumnCost = [0, 2, 2.6, 3.3, 4.2];

    /// <returns>The jobs that are left, the first sum of each bundle standing for it.</returns>
    public List<Job> Gather(List<Job> jobs)
    {
        List<Job> left = [];
        Dictionary<long, List<Job>> levels = [];
        foreach (var job in jobs)
        {
            if (job.Kind == Kind.OneSum)
            {
                FindColumns(job);
                if (!levels.TryGetValue(job.Level, out var bundles))
                    levels[job.Level] = bundles = [];
                if (Join(job, bundles))
                    continue;
                job.Rows.Add(job);
                bundles.Add(job);
            }

            left.Add(job);
        }

        // Reading one gated slot costs no more than looking at its gate.
        foreach (var job in left)
        {
            if (job is { Kind: Kind.OneSum, Terms.Length: <= 4 } && job.Terms.Length <= job.Columns.Length + 1)
                job.Kind = Kind.TwoTerms + Math.Max(0, job.Terms.Length - 2);
        }

        return left;
    }

    public static Extent Write(Job bundle, Routine routine)
    {
        uint start = routine.Filled;
        List<int> gated = [];
        foreach (var row in bundle.Rows)
        {
            routine.Fill(row.Place.Slot.Eighths);
            routine.Fill(row.Place.Moves);
            foreach (var term in row.Terms)
            {
                if (bundle.Gate != Slot.Zero && Array.BinarySearch(bundle.Columns, term.Slot.Index) < 0 && !gated.Contains(term.Slot.Index))
                    gated.Add(term.Slot.Index);
            }
        }

        // The loop over the columns tests at its end, so it needs one.
        WriteColumns(bundle.Columns.Length > 0 ? bundle.Columns : [Slot.Zero.Index], bundle.Rows, routine);
        uint open = routine.Filled;
        WriteColumns([.. gated], bundle.Rows, routine);
        return new(start, open, routine.Filled, bundle.Gate);
    }

    private static void WriteColumns(int[] columns, List<Job> rows, Routine routine)
    {
        foreach (int index in columns)
        {
            routine.Fill((Slot.Zero + index).Eighths);
            foreach (var row in rows)
            {
                float weight = 0;
                foreach (var term in row.Terms)
                    weight = term.Slot.Index == index ? term.Weight : weight;
                routine.Fill(weight);
            }
        }
    }

    private static bool Join(Job job, List<Job> bundles)
    {
        Job? best = null;
        double most = LeastSaving;
        for (int k = Math.Max(0, bundles.Count - Tried); k < bundles.Count; k++)
        {
            var bundle = bundles[k];
            bool clash = job.Gate != bundle.Gate && job.Gate != Slot.Zero && bundle.Gate != Slot.Zero;
            if (clash || bundle.Kind == Kind.FourSums || bundle.Wake != job.Wake)
                continue;
            int shared = 0, rows = bundle.Rows.Count;
            foreach (int index in job.Columns)
                shared += Array.BinarySearch(bundle.Columns, index) >= 0 ? 1 : 0;
            double saved = (job.Columns.Length * ColumnCost[1]) + (bundle.Columns.Length * ColumnCost[rows])
                - ((bundle.Columns.Length + job.Columns.Length - shared) * ColumnCost[rows + 1]);
            if (shared > 0 && saved > most)
                (best, most) = (bundle, saved);
        }

        if (best is null)
            return false;
        int[] columns = [.. best.Columns.Union(job.Columns)];
        Array.Sort(columns);
        best.Rows.Add(job);
        (best.Columns, best.Kind) = (columns, (Kind)best.Rows.Count);
        best.Gate = job.Gate == Slot.Zero ? best.Gate : job.Gate;
        return true;
    }

    /// <summary>A sum has one gate at most, and reads the slots behind any other always.</summary>
    private void FindColumns(Job job)
    {
        List<int> columns = [];
        foreach (var term in job.Terms)
        {
            if (gates.TryGetValue(term.Slot.Index, out int gate) && (job.Gate == Slot.Zero || job.Gate.Index == gate))
                job.Gate = Slot.Zero + gate;
            else
                columns.Add(term.Slot.Index);
        }

        job.Columns = [.. columns];
    }
}
