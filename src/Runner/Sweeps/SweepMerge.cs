using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Results;

namespace CoordSim.Runner.Sweeps;

/// <summary>The pieces of one sweep, gathered from any number of folders.</summary>
/// <param name="Notes">What the user should know of the choice among sweeps.</param>
internal sealed record SweepMerge(
    SweepRecord Record, IReadOnlyList<PointResult> Results, IReadOnlySet<int> MissingPieces, IReadOnlyList<string> Notes)
{
    private const int MostCommands = 20;

    /// <param name="id">Null for the sweep that was started last.</param>
    /// <exception cref="InputException">A folder holds no sweep, or the sweep cannot be told.</exception>
    public static SweepMerge Of(IReadOnlyList<string> folders, string? id)
    {
        var stores = folders.SelectMany(StoresIn).ToLookup(store => store.Id);
        if (id is not null && !stores.Contains(id))
        {
            throw new Fault(new("--id"), $"there is no sweep {Wording.Quote(id)} here; "
                + Wording.Suggest(id, [.. stores.Select(same => same.Key)])).ToException();
        }

        var (chosen, record) = stores.Where(same => id is null || same.Key == id)
            .Select(same => (Stores: same, Record: LatestRecord(same))).MaxBy(each => each.Record.Launch.Time);
        string[] notes =
        [
            .. from store in stores.Where(same => id is null && same.Key != chosen.Key).SelectMany(same => same)
               select $"{store.Root}: this is the work of another scenario, other data files or another version's numbers, and is left "
                   + $"out. The sweep that was started last is merged; --id {store.Id} merges this one.",
        ];
        var found = record.Plan.Pieces.Select(piece => (piece.Index, Results: Read(chosen, piece))).ToArray();
        return new(
            record,
            [.. found.SelectMany(piece => piece.Results ?? []).OrderBy(result => result.Point)],
            found.Where(piece => piece.Results is null).Select(piece => piece.Index).ToHashSet(),
            notes);
    }

    /// <summary>What is missing, and the commands that compute it into a folder. Null if nothing is.</summary>
    public string? Lack(string folder)
    {
        if (MissingPieces.Count == 0)
            return null;
        int points = Record.Plan.Pieces.Sum(piece => piece.Points.Count);
        string lack = $"{points - Results.Count} of {Figures.Count(points, "point")} missing or damaged";
        string version = Record.ResultsVersion == PieceRunner.ResultsVersion ? "" : $" with CoordSim {Record.ProgramVersion}";
        if (Record.Launch.Shards is not { } count)
            return $"{lack}. Finish the sweep{version}:\n  {Record.Launch.Command(folder, null)}";

        Shard[] shards =
        [
            .. from number in Enumerable.Range(1, Math.Min(count, Record.Plan.Pieces.Count))
               where Record.Plan.Shard(number, count).Any(piece => MissingPieces.Contains(piece.Index))
               select new Shard(number, count),
        ];
        return string.Join("\n  ", (IEnumerable<string>)
        [
            $"{lack}, in {(shards.Length == 1 ? "shard" : "shards")} {string.Join<Shard>(", ", shards)}. Run{version}, and merge again:",
            .. shards.Take(MostCommands).Select(shard => Record.Launch.Command(folder, shard)),
            .. shards.Length > MostCommands ? [$"and likewise the other {shards.Length - MostCommands}."] : Array.Empty<string>(),
        ]);
    }

    private static IReadOnlyList<PointResult>? Read(IEnumerable<PieceStore> stores, Piece piece) =>
        stores.Select(store => store.Read(piece.Index)).FirstOrDefault(results => results is not null);

    private static PieceStore[] StoresIn(string folder) => PieceStore.In(folder) is [_, ..] stores
        ? stores
        : throw new Fault(new(folder), (Directory.Exists(folder) ? "no sweep was begun in this folder" : "there is no such folder")
            + "; name the folder that 'coordsim sweep' was given with --out").ToException();

    /// <summary>Without its record a sweep cannot be dated, and passing over it could give an earlier one's figures for its own.</summary>
    private static SweepRecord LatestRecord(IEnumerable<PieceStore> same) =>
        same.Select(store => store.ReadRecord()).OfType<SweepRecord>().MaxBy(record => record.Launch.Time)
        ?? throw new Fault(new(same.First().Root), "the file 'sweep' is missing or damaged; run that sweep or any of its shards again, "
            + "which restores it and keeps the pieces, or choose another sweep with --id").ToException();
}
