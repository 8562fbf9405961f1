using System.Security.Cryptography;
using System.Text;
using CoordSim.Engine.Sweeps;
using CoordSim.Runner.Results;
using CoordSim.Runner.Scenarios;

namespace CoordSim.Runner.Sweeps;

/// <summary>All that a merge needs beside the pieces.</summary>
internal sealed record SweepRecord(
    int ResultsVersion, string ProgramVersion, Subject Subject, SweepLayout Layout, SweepPlan Plan, Launch Launch)
{
    /// <summary>Equal for two sweeps only if each piece of one can stand for that of the other.</summary>
    public string Id => PieceStore.IdOf(SHA256.HashData(Encoding.UTF8.GetBytes(
        $"{Subject.Hash} {ResultsVersion} {string.Concat(Plan.Pieces.Select(piece => piece.Points))}")));

    public static SweepRecord Of(SweepPoints points, Launch launch)
    {
        var plan = SweepPlan.Of(points.Count, point => points.At(point).Study);
        var subject = (Subject.Of(points.Base) with { Hash = points.Identity, Warnings = points.Warnings })
            .InLastYear(points.Base.Scenario);
        return new(PieceRunner.ResultsVersion, Provenance.ProgramVersion, subject, SweepLayout.Of(points, plan), plan, launch);
    }
}
