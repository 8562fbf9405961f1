using CoordSim.Engine.Stresses;
using CoordSim.Models.Distributions;

namespace CoordSim.Engine.Sampling;

/// <summary>
/// Draws the independent normal scores of any events, in batches that are independent of each other. Within a batch the
/// proposal's components take their shares of the events, and each component's events form a Latin hypercube.
/// A batch of one is plain random sampling.
/// </summary>
internal sealed class ScoreSampler(RandomKey key, ParameterSpace space, Proposal proposal, int batch)
{
    public const int StratifiedBatch = 64;

    private readonly RandomKey[] parameterKeys = [.. space.Parameters.Select(parameter => key.With("parameter").With(parameter.Name))];
    private readonly RandomKey componentKey = key.With("component");
    private readonly RandomKey sieveKey = key.With("sieve");

    public Proposal Proposal => proposal;

    public int Batch => batch;

    /// <param name="first">The index of the first event, from zero.</param>
    public DrawTable Draw(long first, int count)
    {
        var table = new DrawTable(count, space.Count);
        var whole = new DrawTable(batch, space.Count);
        var candidates = proposal.Sieve is null ? whole : new DrawTable(Sieve.Candidates * batch, space.Count);
        for (long number = first / batch; number * batch < first + count; number++)
        {
            DrawBatch(number, candidates);
            proposal.Sieve?.Pick(proposal, candidates, sieveKey.With(number), whole);
            for (long index = Math.Max(first, number * batch); index < Math.Min(first + count, (number + 1) * batch); index++)
            {
                whole[(int)(index % batch)].CopyTo(table[(int)(index - first)]);
                table.Weights[index - first] = whole.Weights[index % batch];
            }
        }

        return table;
    }

    private void DrawBatch(long number, DrawTable table)
    {
        // The rows are shuffled so that each event alone follows the whole mixture, and a run may end within a batch.
        Span<int> rows = stackalloc int[table.Events];
        var batchKey = componentKey.With(number);
        batchKey.Shuffle(rows);

        double edge = batchKey.Uniform;
        for (int part = 0, start = 0; start < rows.Length; part++)
        {
            var component = proposal.Components[part];
            edge += component.Share * rows.Length;
            int end = part == proposal.Components.Length - 1 ? rows.Length : Math.Min(rows.Length, (int)edge);
            if (end > start)
                DrawHypercube(component, (number * rows.Length) + start, rows[start..end], table);
            start = end;
        }
    }

    private void DrawHypercube(Component component, long firstSlot, ReadOnlySpan<int> rows, DrawTable table)
    {
        int count = rows.Length;
        Span<int> strata = stackalloc int[count];
        for (int axis = 0; axis < parameterKeys.Length; axis++)
        {
            if (count > 1)
                parameterKeys[axis].With(~firstSlot).Shuffle(strata);
            for (int i = 0; i < count; i++)
            {
                double within = parameterKeys[axis].With(firstSlot + i).Uniform;
                table[rows[i]][axis] = StandardNormal.Quantile((strata[i] + within) / count, (count - strata[i] - within) / count);
            }
        }

        foreach (int row in rows)
        {
            component.Place(table[row]);
            table.Weights[row] = proposal.Weight(table[row]);
        }
    }
}
