using System.Security.Cryptography;

namespace CoordSim.Engine.Studies;

/// <summary>The state of a sweep's piece between two blocks, as bytes. It ends in a digest of itself, the plan and the build.</summary>
internal static class RunState
{
    /// <param name="round">Null while the pilots run.</param>
    public static byte[] Save(RunPlan plan, Round? round)
    {
        byte[] state = Written(writer =>
        {
            foreach (var simulation in plan.Simulations)
                simulation.Save(writer);
            writer.Write(round is not null);
            round?.Save(writer);
        });
        return [.. state, .. Digest(plan, state)];
    }

    /// <summary>Takes a new plan to a saved state. If that is damaged or not its own, the plan stays at its start.</summary>
    /// <returns>The round that was under way, if any.</returns>
    public static Round? Restore(RunPlan plan, byte[]? saved)
    {
        const int Size = SHA256.HashSizeInBytes;
        if (saved is not { Length: > Size } || !Digest(plan, saved[..^Size]).AsSpan().SequenceEqual(saved.AsSpan(^Size)))
            return null;

        using var reader = new BinaryReader(new MemoryStream(saved));
        foreach (var simulation in plan.Simulations)
            simulation.Restore(reader);
        return reader.ReadBoolean() ? new(plan, reader) : null;
    }

    /// <summary>It tells apart the pieces of one sweep. To tell sweeps apart is for whoever stores the state.</summary>
    private static byte[] Digest(RunPlan plan, byte[] state) => SHA256.HashData(Written(writer =>
    {
        writer.Write(typeof(RunState).Module.ModuleVersionId.ToByteArray());
        foreach (var simulation in plan.Simulations)
        {
            writer.Write(simulation.Name);
            foreach (var assessment in simulation.Assessments)
            {
                writer.Write(assessment.Scorer.Layout.Width);
                writer.Write(assessment.Group.PerYear);
            }
        }

        foreach (int point in plan.Points)
            writer.Write(point);
        writer.Write(state);
    }));

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        write(writer);
        return stream.ToArray();
    }
}
