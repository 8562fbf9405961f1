using System.Security.Cryptography;
using System.Text;
using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Sections;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios;

/// <summary>Binds a scenario once more for each point of its sweep.</summary>
internal sealed class SweepBinding
{
    private readonly BoundDocument written;
    private readonly SweepDesign design;
    private readonly Mapping common;

    public SweepBinding(BoundDocument written, SweepDesign design)
    {
        (this.written, this.design) = (written, design);
        var root = (Mapping)written.Root.Node;

        // A point needs the levels only to look up the existing one.
        common = root.Without(SweepSection.Sweep.Name, BudgetSection.Budget.Name);
        if (root.Find(LevelsSection.Existing.Name)?.Value is not Scalar)
            common = common.Without(LevelsSection.Levels.Name, LevelsSection.Standard.Name);
    }

    /// <param name="sets">The overrides that the written scenario has taken already.</param>
    /// <param name="ofInput">The faults and warnings of the file and the overrides, which no point finds again.</param>
    /// <exception cref="InputException">With each distinct fault of any point.</exception>
    public SweepPoints Points(IReadOnlyList<Override> sets, Binding ofInput)
    {
        var (faults, warnings) = (new PointFindings(design, written.Faults), new PointFindings(design, written.Warnings));
        var taken = design.Paths.Select(_ => new TakenValue[design.Count]).ToArray();
        byte[] digests = new byte[design.Count * SHA256.HashSizeInBytes];
        Parallel.For(0, design.Count, point =>
        {
            var binding = new Binding(ofInput.Path, new(), ofInput.Samples);
            var bound = Bind(point, common, binding);
            faults.Add(point, bound.Faults);
            warnings.Add(point, bound.Warnings);
            if (bound.Faults.Count > 0)
                return;
            var changes = design.ChangesAt(point).ToArray();
            foreach (var (index, path) in design.Paths.Index())
            {
                var understood = bound.Root.Resolved.At(path.Steps);
                var given = Array.Find(changes, change => change.Path.SequenceEqual(path.Steps))?.Value;
                taken[index][point] = new(given ?? understood ?? new Scalar("null"), understood as Scalar);
            }

            Digest(point, bound, binding.SampleHashes).CopyTo(digests, point * SHA256.HashSizeInBytes);
        });

        foreach (var fault in sets.SelectMany(Overruled).Concat(faults.Summary()))
            ofInput.Faults.Add(fault);
        ofInput.Faults.ThrowIfAny();

        return new(design, point => Bind(point).Scenario!, [.. design.Paths.Select((path, index) => SweepAxis.Of(path.Text, taken[index]))])
        {
            Base = Base(),
            Identity = Convert.ToHexStringLower(SHA256.HashData(digests)),
            Warnings = [.. ofInput.Warnings.Concat(OfSweep()).Concat(warnings.Summary()).Select(each => each.ToString()).Distinct()],
        };
    }

    private BoundDocument Bind(int point) => Bind(point, common, written.Root.Binding.Afresh());

    private BoundDocument Bind(int point, Node node, Binding binding)
    {
        try
        {
            // To remove a key that is absent is a sound value of a sweep: it tries the scenario without that key.
            foreach (var change in design.ChangesAt(point))
            {
                binding.Warnings.AddRange(change.Losses(node));
                node = change.Removes && node.At(change.Path) is null ? node : change.ApplyTo(node, binding.Faults);
            }

            return BoundDocument.Of(node, binding);
        }
        catch (InputException) when (binding.Faults.All.Count == FaultList.Limit)
        {
            return new(new(node, binding), null, []);
        }
    }

    /// <summary>The first point stands in with the whole document, so that a fault in the levels, say, is not passed over.</summary>
    private LoadedScenario Base() =>
        (written.Faults.Count == 0 ? written : Bind(0, written.Root.Node, written.Root.Binding.Afresh())).Loaded();

    /// <summary>The title is left out, since by default it is the file's name.</summary>
    /// <param name="hashes">Of the files that the point reads. The resolved scenario lacks those of its existing level.</param>
    private byte[] Digest(int point, BoundDocument bound, List<string> hashes)
    {
        string scenario = NodeWriter.ToCanonical(((Mapping)bound.Root.Resolved).Without("name"));
        string[] lines = [.. design.Paths.Select(path => path.Text), design.NameAt(point) ?? "", scenario, .. hashes];
        return SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    /// <summary>An override that every point would replace is refused, lest it be thought to hold.</summary>
    private IEnumerable<Fault> Overruled(Override set) =>
        from factor in design.Factors
        from path in factor.Paths
        where path.Holds(set.Path) && factor.Variants.All(variant => variant.Changes.Any(change => path.Holds(change.Path)))
        select new Fault(set.Place, $"the sweep sets {Wording.Quote(path.Text)} at every point ({path.Place}), so this would not hold; "
            + (factor is { IsTable: false, Paths.Count: 1 } ? $"use --set 'sweep.{path.Text}=[...]' instead" : "leave it out"));

    private IEnumerable<Fault> OfSweep()
    {
        var map = written.Root.Fields!;
        var sweep = map.At(SweepSection.Sweep);
        foreach (var warning in design.Warnings)
            yield return warning;
        if (map.Has(LevelsSection.Levels) || map.Has(LevelsSection.Standard))
            yield return new(sweep.Place, "the sweep starts from the scenario's own values and leaves its levels to 'coordsim levels'");
        foreach (var (_, factor) in design.Factors.Index().Where(each => IsIdle(each.Index)))
        {
            yield return new(factor.Place, $"sweeping {Wording.List(factor.Paths.Select(path => path.Text), "and")} changes nothing "
                + "that is studied; check that the scenario uses what the path leads to");
        }
    }

    /// <summary>Whether no point differs from the one that has this factor's first variant instead.</summary>
    private bool IsIdle(int factor) => design.Factors[factor].Variants.Count > 1 && Enumerable.Range(0, design.Count)
        .Where(point => design.Choice(point, factor) == 0)
        .All(start => Bind(start).Scenario is var first && Enumerable.Range(1, design.Factors[factor].Variants.Count - 1)
            .All(step => Bind(start + (step * design.Stride(factor))).Scenario == first));
}
