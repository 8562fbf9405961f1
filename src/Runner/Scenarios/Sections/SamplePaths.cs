using CoordSim.Runner.Faults;
using CoordSim.Runner.Scenarios.Documents;
using CoordSim.Runner.Scenarios.Shapes;

namespace CoordSim.Runner.Scenarios.Sections;

/// <summary>The samples and life models that a sweep or a level names among its changes.</summary>
internal static class SamplePaths
{
    /// <summary>Gives them full paths and hashes, so that the scenario as it ran can be read from any folder, and covers them.</summary>
    public static Node InFull(Node node, Binding binding, bool isFile = false)
    {
        try
        {
            return node switch
            {
                Mapping map => new Mapping([.. map.Entries.Select(entry =>
                    entry with { Value = InFull(entry.Value, binding, NamesSamples(entry.Key, isFile)) })]),
                Sequence list => new Sequence([.. list.Items.Select(item => InFull(item, binding, isFile))]),
                Scalar { IsNull: false } name when isFile && binding.Locate(name, name.Text) is var path =>
                    Scalar.OfFile(path, binding.Samples.Hash(path)),
                _ => node,
            };
        }
        catch (InputException)
        {
            // The points and levels that use the file report it.
            return node;
        }
    }

    private static bool NamesSamples(string path, bool withinSamples) => path.Split('.') switch
    {
        [.., "samples"] or [.., "samples", FileKeys.File] or [.., "samples", _, FileKeys.File] => true,
        [.., "samples", var index] => index.All(char.IsAsciiDigit),
        [.., "ageing"] or [.., "ageing", "model"] => true,
        [FileKeys.File] or ["model"] => withinSamples,
        _ => false,
    };
}
